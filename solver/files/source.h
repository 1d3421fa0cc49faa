#pragma once

#include <string>
#include <string_view>

#include "solver/files/decoding.h"
#include "solver/files/sheet.h"

namespace dualscope {

/// In lower case and with its dot. That of "x.lp.gz" is ".lp".
std::string extensionOf(const std::string& path);
std::string stemOf(const std::string& path);

/// The file's bytes, unpacked if they are gzipped. Throws InputError.
std::string bytesOf(const std::string& path);
/// Of a file with this name, packed or unpacked.
std::size_t mostBytesOf(const std::string& path);

/// A file's content, as the kinds' readers get it. The bytes must outlive it.
class Source {
public:
    /// Throws InputError for what is neither text nor a workbook. `encoding` may be empty.
    Source(std::string path, std::string_view bytes, const std::string& encoding);

    const std::string& path() const { return path_; }
    std::string extension() const { return extensionOf(path_); }
    std::string_view bytes() const { return bytes_; }
    bool isWorkbook() const { return bytes_.starts_with("PK\x03\x04"); }
    /// These two are empty for a workbook.
    const std::string& text() const { return decoded_.text; }
    /// Enough of the start to tell the format by, with plain spaces.
    const std::string& head() const { return head_; }
    /// The text as cells. Throws InputError.
    Sheet delimited() const;

private:
    std::string path_;
    std::string_view bytes_;
    DecodedText decoded_;
    std::string head_;
};

}  // namespace dualscope
