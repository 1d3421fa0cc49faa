#include "solver/support/files.h"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <fstream>
#include <random>
#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

#include "solver/support/errors.h"

namespace dualscope {
namespace {

namespace fs = std::filesystem;

std::error_code lastError() { return {errno, std::generic_category()}; }

std::error_code writeBytes(const fs::path& path, std::string_view bytes, [[maybe_unused]] bool toDisk) {
    std::FILE* file = std::fopen(path.string().c_str(), "wb");
    if (file == nullptr) return lastError();
    std::error_code error;
    const bool written = bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
    if (!written || std::fflush(file) != 0) error = lastError();
#if __has_include(<unistd.h>)
    // Without this a power cut could keep the new name and lose the new bytes.
    if (!error && toDisk && fsync(fileno(file)) != 0 && errno != EINVAL) error = lastError();
#endif
    if (std::fclose(file) != 0 && !error) error = lastError();
    return error;
}

std::error_code replaceFile(const fs::path& path, std::string_view bytes) {
    std::error_code ignored;
    const fs::file_status earlier = fs::status(path, ignored);
    if (fs::is_directory(earlier)) return std::make_error_code(std::errc::is_a_directory);
    if (fs::exists(earlier) && !fs::is_regular_file(earlier))
        return writeBytes(path, bytes, false);  // a pipe or device

    const fs::path target = fs::exists(earlier) ? fs::canonical(path, ignored) : path;  // a link stays a link
    const fs::path scratch = target.parent_path() / fmt::format(".dualscope-{:08x}.part", std::random_device()());
    std::error_code error = writeBytes(scratch, bytes, true);
    if (!error && fs::exists(earlier)) fs::permissions(scratch, earlier.permissions(), ignored);
    if (!error) fs::rename(scratch, target, error);
    if (error) fs::remove(scratch, ignored);
    return error;
}

}  // namespace

std::string readFile(const fs::path& path, std::size_t mostBytes) {
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) throw InputError(path.string(), 0, "this is a folder, not a file");
    std::ifstream in(path, std::ios::binary);
    if (!in) throw InputError(path.string(), 0, "cannot be opened: " + lastError().message());
    const auto tooLarge = [&] {
        return InputError(path.string(), 0, fmt::format("larger than the limit of {} MB", mostBytes >> 20U));
    };
    if (fs::is_regular_file(path, ignored) && fs::file_size(path, ignored) > mostBytes) throw tooLarge();
    std::string bytes;
    std::array<char, 16384> buffer{};
    while (in.read(buffer.data(), buffer.size()) || in.gcount() > 0) {
        bytes.append(buffer.data(), static_cast<std::size_t>(in.gcount()));
        if (bytes.size() > mostBytes) throw tooLarge();
    }
    if (in.bad()) throw InputError(path.string(), 0, "cannot be read: " + lastError().message());
    return bytes;
}

void writeFile(const fs::path& path, std::string_view bytes) {
    if (const auto error = replaceFile(path, bytes))
        throw WriteError(fmt::format("{}: cannot be written: {}", path.string(), error.message()));
}

void makeFolder(const fs::path& path) {
    std::error_code error;
    fs::create_directories(path, error);
    if (error) throw WriteError(fmt::format("{}: the folder cannot be made: {}", path.string(), error.message()));
}

}  // namespace dualscope
