#include "solver/files/gzip.h"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <memory>
#include <new>

#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {

bool isGzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

std::string gunzipped(std::string_view bytes, const std::string& file, std::size_t mostBytes) {
    constexpr int withGzipHeader = MAX_WBITS + 16;
    z_stream stream{};
    if (inflateInit2(&stream, withGzipHeader) != Z_OK) throw std::bad_alloc();
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
    std::string content;
    std::array<char, 65536> buffer{};
    while (true) {
        const auto offered = static_cast<uInt>(std::min(bytes.size(), buffer.size()));
        stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
        stream.avail_in = offered;
        stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
        stream.avail_out = buffer.size();
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END) throw InputError(file, 0, "this gzip file is damaged or cut off");
        bytes.remove_prefix(offered - stream.avail_in);
        content.append(buffer.data(), buffer.size() - stream.avail_out);
        if (content.size() > mostBytes)
            throw InputError(file, 0, fmt::format("unpacked, it is larger than the limit of {} MB", mostBytes >> 20U));
        if (status != Z_STREAM_END) continue;
        // Several members may follow each other, and zeros may pad the last.
        if (bytes.find_first_not_of('\0') == std::string_view::npos) return content;
        inflateReset(&stream);
    }
}

std::string unpackedPath(const std::string& path) {
    return lowerCase(path).ends_with(".gz") ? path.substr(0, path.size() - 3) : path;
}

}  // namespace dualscope
