#include "solver/files/source.h"

#include <algorithm>
#include <filesystem>

#include "solver/files/decoding.h"
#include "solver/files/foreign_formats.h"
#include "solver/files/gzip.h"
#include "solver/support/errors.h"
#include "solver/support/files.h"
#include "solver/support/limits.h"
#include "solver/support/text.h"

namespace dualscope {

std::string extensionOf(const std::string& path) {
    return lowerCase(std::filesystem::path(unpackedPath(path)).extension().string());
}

std::string stemOf(const std::string& path) { return std::filesystem::path(unpackedPath(path)).stem().string(); }

std::size_t mostBytesOf(const std::string& path) {
    return extensionOf(path) == ".dualscope" ? limits::traceBytes : limits::inputBytes;
}

std::string bytesOf(const std::string& path) {
    std::string bytes = readFile(path, mostBytesOf(path));
    if (isGzip(bytes)) return gunzipped(bytes, path, mostBytesOf(path));
    return bytes;
}

Source::Source(std::string path, std::string_view bytes, const std::string& encoding)
    : path_(std::move(path)), bytes_(bytes) {
    refuseForeignBytes(bytes, extension(), path_);
    if (isWorkbook()) return;
    decoded_ = decode(bytes, path_, encoding);
    head_ = withPlainSpaces(decoded_.text.substr(0, 65536));
}

Sheet Source::delimited() const {
    Sheet sheet = readDelimited(decoded_.text, path_);
    if (!decoded_.guessedEncoding.empty())
        sheet.notes.push_back("the text is read as " + decoded_.guessedEncoding + "; --encoding chooses another");
    return sheet;
}

}  // namespace dualscope
