#pragma once

#include <span>
#include <string_view>

namespace dualscope {

/// A file of the source tree that is compiled into the programs, so that they run from any folder.
struct EmbeddedFile {
    std::string_view path;  ///< from the project's root
    std::string_view bytes;
};

/// In the order of their paths. The definition is written by cmake/Embed.cmake.
std::span<const EmbeddedFile> embeddedFiles();

inline std::string_view embeddedFile(std::string_view path) {
    for (const EmbeddedFile& file : embeddedFiles())
        if (file.path == path) return file.bytes;
    return {};
}

}  // namespace dualscope
