#include "ui/export/figure_export.h"

#include <QBuffer>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSvgGenerator>

#include "figures/text_formats.h"
#include "solver/support/errors.h"
#include "solver/support/files.h"
#include "ui/charts/chart_painter.h"
#include "ui/common/widgets.h"
#include "ui/drawings/drawing_painter.h"
#include "ui/export/pages.h"

namespace dualscope {
namespace {

constexpr int mostPixelsPerSide = 32'000;

QRectF insideMargin(QSizeF size, const Look& look) {
    return QRectF({}, size).adjusted(look.fontPixels, 0.8 * look.fontPixels, -look.fontPixels, -0.6 * look.fontPixels);
}

QSizeF sizeFor(const Exhibit& exhibit, const ExportStyle& style) {
    const auto* drawing = std::get_if<Drawing>(&exhibit.figure);
    if (drawing == nullptr || !style.growsToFit) return style.size();
    const double height = DrawingPainter::naturalHeight(*drawing, style.look) * (drawing->count <= 12 ? 1.3 : 1) +
                          7 * style.look.fontPixels;
    return {style.size().width(), std::min(height, 14'000.0)};
}

void paintPage(QPainter& painter, QSizeF size, const Exhibit& exhibit, const Look& look) {
    painter.fillRect(QRectF({}, size), look.colour(Ink::paper));
    paintFigure(painter, insideMargin(size, look), exhibit, look);
}

const std::string& titleOf(const Figure& figure) {
    return std::visit([](const auto& content) -> const std::string& { return content.title; }, figure);
}

}  // namespace

ExportStyle ExportStyle::ofSize(QSize pixels, Theme theme) {
    const double ratio = std::max(std::min(pixels.width() / 900.0, pixels.height() / 500.0),
                                  std::min({pixels.width() / 560.0, pixels.height() / 340.0, 1.0}));
    return {pixels, ratio, {theme, 14}, false};
}

Exhibit exhibitOf(const View& view, const Scene& scene) {
    Exhibit exhibit{figureOf(view, scene), {}, {}};
    if (scene.cursor.iteration + 1 < scene.trace().size()) exhibit.iteration = scene.cursor.iteration;
    if (view.build == dualsView && view.appliesTo(scene.problem()) && !scene.trace().empty())
        exhibit.data = [scene] { return withAllDuals(scene); };
    return exhibit;
}

PlotArea paintFigure(QPainter& painter, const QRectF& rect, const Exhibit& exhibit, const Look& look) {
    if (const auto* drawing = std::get_if<Drawing>(&exhibit.figure)) {
        DrawingPainter(*drawing, paintTitles(painter, rect, drawing->title, drawing->subtitle, look), look, true)
            .paint(painter, 0);
        return {};
    }
    const auto& chart = std::get<Chart>(exhibit.figure);
    const PlotArea area = ChartPainter().paint(painter, rect, chart, look, true).area;
    if (exhibit.iteration) paintCursor(painter, chart, area, *exhibit.iteration, 0, look);
    return area;
}

QImage figureImage(const Exhibit& exhibit, const ExportStyle& style) {
    const QSizeF size =
        sizeFor(exhibit, style).boundedTo(QSizeF(mostPixelsPerSide, mostPixelsPerSide) / style.pixelRatio);
    QImage image((size * style.pixelRatio).toSize(), QImage::Format_RGB32);
    if (image.isNull()) throw InputError("the picture is too large to make");
    image.fill(style.look.colour(Ink::paper));
    QPainter painter(&image);
    painter.scale(style.pixelRatio, style.pixelRatio);
    paintPage(painter, size, exhibit, style.look);
    painter.end();
    image.setDotsPerMeterX(qRound(96 / 0.0254 * style.pixelRatio));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

std::string pngOf(const QImage& image) {
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) throw WriteError("the picture could not be encoded");
    return buffer.data().toStdString();
}

std::string svgOf(QSizeF size, const std::string& title, const std::function<void(QPainter&)>& paint) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(size.toSize());
    generator.setViewBox(QRectF({}, size));
    QPainter painter(&generator);
    paint(painter);
    painter.end();
    // Qt 6.4 would write the title unescaped, and names no font to fall back on.
    QString svg = QString::fromUtf8(buffer.data());
    svg.replace(QRegularExpression(R"re((<(?:g|text) [^>]*font-family="[^"]*)")re"), R"(\1, sans-serif")");
    const QRegularExpressionMatch heading =
        QRegularExpression("<title>.*</desc>", QRegularExpression::DotMatchesEverythingOption).match(svg);
    if (heading.hasMatch())
        svg.replace(heading.capturedStart(), heading.capturedLength(),
                    "<title>" + qt(title).toHtmlEscaped() + "</title>");
    return svg.remove(QRegularExpression("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]")).toStdString();
}

QString formatOf(const QString& path) { return QFileInfo(path).suffix().toLower(); }

std::string figureBytes(const Exhibit& exhibit, const QString& format, const ExportStyle& style) {
    const QSizeF size = sizeFor(exhibit, style);
    const auto paint = [&](QPainter& painter) { paintPage(painter, size, exhibit, style.look); };
    if (format == "png") return pngOf(figureImage(exhibit, style));
    if (format == "svg") return svgOf(size, titleOf(exhibit.figure), paint);
    // Nobody can print or read one page that is metres long.
    if (format == "pdf" && std::holds_alternative<Drawing>(exhibit.figure) && style.growsToFit &&
        size.height() > 1.5 * a4Page.height())
        return pdfOf(a4Page, titleOf(exhibit.figure), [&](Pages& pages) {
            pages.setTheme(style.look.theme == Theme::Print ? Theme::Print : Theme::Light);
            pages.addFigure(exhibit, 0);
        });
    if (format == "pdf") return pdfOf(size, titleOf(exhibit.figure), [&](Pages& pages) { paint(pages.painter()); });
    if (format == "csv") return figureCsv(exhibit.data ? exhibit.data() : exhibit.figure);
    constexpr double millimetres = 25.4 / 96;
    if (format == "tex")
        return pgfplotsText(exhibit.figure, {std::min(style.size().width() * millimetres, 160.0),
                                             std::min(style.size().height() * millimetres, 100.0), style.look.theme});
    throw InputError("a figure can be exported as .png, .svg, .pdf, .csv or .tex, not as ." + format.toStdString());
}

void exportFigure(const Exhibit& exhibit, const QString& path, const ExportStyle& style) {
    writeFile(path.toStdString(), figureBytes(exhibit, formatOf(path), style));
}

int exportAllViews(const Scene& scene, const QString& folder, const QStringList& formats, const ExportStyle& style) {
    makeFolder(folder.toStdString());
    int written = 0;
    for (const View& view : views()) {
        if (!view.appliesTo(scene.problem()) || (view.page == Page::Compare && scene.compared.size() < 2)) continue;
        const Exhibit exhibit = exhibitOf(view, scene);
        if (!std::visit([](const auto& content) { return content.message.empty(); }, exhibit.figure)) continue;
        for (const QString& format : formats) exportFigure(exhibit, folder + "/" + qt(view.name) + "." + format, style);
        written += static_cast<int>(formats.size());
    }
    return written;
}

}  // namespace dualscope
