#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace dualscope {

/// Throws InputError when the file cannot be read or is larger than the limit.
std::string readFile(const std::filesystem::path& path, std::size_t mostBytes);

/// Replaces the file in one step: after a failure or a kill it holds what it held before. Throws WriteError.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

/// Makes the folder and its parents. Throws WriteError.
void makeFolder(const std::filesystem::path& path);

}  // namespace dualscope
