#pragma once

#include <string>
#include <string_view>

namespace dualscope {

/// `Instance` is a cutting problem with its own stock: BPPLIB's layout, or one of course_files.h.
enum class FileKind { Instance, Table, Json, Model };

/// In lower case and with its dot. That of "x.lp.gz" is ".lp".
std::string extensionOf(const std::string& path);
std::string stemOf(const std::string& path);

/// The file's bytes, unpacked if they are gzipped. Throws InputError.
std::string bytesOf(const std::string& path);
/// Of a file with this name, packed or unpacked.
std::size_t mostBytesOf(const std::string& path);

bool isWorkbook(std::string_view bytes);
/// By the ending, or else by the content. Throws InputError for a format that is recognised but not read.
FileKind kindOf(const std::string& text, const std::string& path);

}  // namespace dualscope
