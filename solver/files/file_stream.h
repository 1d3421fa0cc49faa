#pragma once

#include <memory>
#include <string>
#include <string_view>

struct gzFile_s;

namespace dualscope {

/// Whether a text that begins so has wide characters or an old Mac's line ends, and so cannot be read in pieces.
bool needsDecoding(std::string_view head);

/// A regular file's content piece by piece, unpacked if it is gzipped.
class FileStream {
public:
    /// Null for what is no regular file or cannot be opened.
    static std::unique_ptr<FileStream> open(const std::string& path);
    FileStream(std::string path, gzFile_s* file);

    bool isPacked() const;
    /// Empty at the end, and valid until the next call. Throws InputError.
    std::string_view next();

private:
    std::string path_;
    std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> file_;
    std::string piece_;
};

}  // namespace dualscope
