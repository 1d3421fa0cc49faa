#pragma once

#include <QImage>
#include <memory>
#include <string>

struct GifFileType;

namespace dualscope {

/// An animated GIF that loops. Its members throw WriteError.
class GifWriter {
    Q_DISABLE_COPY_MOVE(GifWriter)
public:
    explicit GifWriter(QSize size);
    ~GifWriter() = default;

    /// The frame is RGB32, and of the writer's size.
    void add(const QImage& frame, int hundredths);
    std::string finish();

private:
    std::string bytes_;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> file_;  ///< after the bytes, as closing writes to them
};

}  // namespace dualscope
