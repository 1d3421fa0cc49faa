#include "ui/export/gif_writer.h"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <vector>

#include "solver/support/errors.h"

namespace dualscope {
namespace {

void checkGif(int status) {
    if (status == GIF_ERROR) throw WriteError("the animation could not be encoded");
}

int appendGifBytes(GifFileType* file, const GifByteType* bytes, int count) {
    static_cast<std::string*>(file->UserData)->append(bytes, bytes + count);
    return count;
}

/// The 256 commonest colours of a frame, counted with five bits a channel, so that flat areas keep their colour.
class FramePalette {
public:
    explicit FramePalette(const QImage& frame) {
        std::vector<std::pair<int, QRgb>> cells(cellCount);
        for (int y = 0; y < frame.height(); ++y) {
            const auto* line = reinterpret_cast<const QRgb*>(frame.constScanLine(y));
            for (int x = 0; x < frame.width(); ++x) {
                auto& [count, colour] = cells[cellOf(line[x])];
                if (count++ == 0) colour = line[x];
            }
        }
        std::partial_sort(cells.begin(), cells.begin() + 256, cells.end(), std::greater());
        for (std::size_t k = 0; k < colours.size(); ++k) {
            const QRgb rgb = cells[k].second;
            colours.at(k) = {static_cast<GifByteType>(qRed(rgb)), static_cast<GifByteType>(qGreen(rgb)),
                             static_cast<GifByteType>(qBlue(rgb))};
        }
    }

    GifPixelType indexOf(QRgb rgb) {
        int& index = nearest_[cellOf(rgb)];
        if (index < 0) {
            const auto distance = [rgb](const GifColorType& c) {
                return std::abs(c.Red - qRed(rgb)) + std::abs(c.Green - qGreen(rgb)) + std::abs(c.Blue - qBlue(rgb));
            };
            const auto closer = [&](const GifColorType& a, const GifColorType& b) { return distance(a) < distance(b); };
            index = static_cast<int>(std::min_element(colours.begin(), colours.end(), closer) - colours.begin());
        }
        return static_cast<GifPixelType>(index);
    }

    std::array<GifColorType, 256> colours{};

private:
    static constexpr int cellCount = 32 * 32 * 32;
    static int cellOf(QRgb rgb) { return (qRed(rgb) / 8 * 32 + qGreen(rgb) / 8) * 32 + qBlue(rgb) / 8; }

    std::vector<int> nearest_ = std::vector<int>(cellCount, -1);
};

}  // namespace

GifWriter::GifWriter(QSize size)
    : file_(EGifOpen(&bytes_, appendGifBytes, nullptr), [](GifFileType* file) { EGifCloseFile(file, nullptr); }) {
    checkGif(file_ ? GIF_OK : GIF_ERROR);
    EGifSetGifVersion(file_.get(), true);
    checkGif(EGifPutScreenDesc(file_.get(), size.width(), size.height(), 8, 0, nullptr));
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    checkGif(EGifPutExtensionLeader(file_.get(), APPLICATION_EXT_FUNC_CODE));
    checkGif(EGifPutExtensionBlock(file_.get(), 11, "NETSCAPE2.0"));
    checkGif(EGifPutExtensionBlock(file_.get(), 3, forEver.data()));
    checkGif(EGifPutExtensionTrailer(file_.get()));
}

void GifWriter::add(const QImage& frame, int hundredths) {
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths, NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    checkGif(EGifPutExtension(file_.get(), GRAPHICS_EXT_FUNC_CODE, 4, extension.data()));
    FramePalette palette(frame);
    const ColorMapObject map{256, 8, false, palette.colours.data()};
    checkGif(EGifPutImageDesc(file_.get(), 0, 0, frame.width(), frame.height(), false, &map));
    std::vector<GifPixelType> indices(frame.width());
    for (int y = 0; y < frame.height(); ++y) {
        const auto* line = reinterpret_cast<const QRgb*>(frame.constScanLine(y));
        for (int x = 0; x < frame.width(); ++x) indices[x] = palette.indexOf(line[x]);
        checkGif(EGifPutLine(file_.get(), indices.data(), frame.width()));
    }
}

std::string GifWriter::finish() {
    file_.reset();
    return std::move(bytes_);
}

}  // namespace dualscope
