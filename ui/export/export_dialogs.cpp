#include "ui/export/export_dialogs.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QFormLayout>
#include <QMimeData>
#include <QSpinBox>

#include "solver/support/errors.h"
#include "solver/support/files.h"
#include "ui/common/widgets.h"
#include "ui/export/handouts.h"

namespace dualscope {
namespace {

constexpr const char* figureFilter =
    "PDF (*.pdf);;SVG (*.svg);;PNG (*.png);;pgfplots (*.tex);;All points as CSV (*.csv)";

class ExportDialog : public QDialog {
public:
    ExportDialog(QWidget* parent, Workspace& workspace, Exhibit exhibit, const QString& name)
        : QDialog(parent), exhibit_(std::move(exhibit)) {
        setWindowTitle("Export figure");
        preview_->setFixedSize(620, 420);
        preview_->setAlignment(Qt::AlignCenter);
        auto* form = new QFormLayout;
        form->addRow("Size for",
                     makeChoice("Size", "Sets the size and the type for a common use",
                                {"a page's width", "a paper's column", "a slide"}, [this](int k) { usePreset(k); }));
        for (QSpinBox* spin : {width_, height_, type_, resolution_}) {
            form->addRow(spin->accessibleName(), spin);
            connect(spin, &QSpinBox::valueChanged, this, [this] { refresh(); });
        }
        form->addRow("Style", theme_);
        form->addRow(pixels_);
        auto* save = makeButton("Save…", "As PDF, SVG, PNG, pgfplots or CSV", [=, this, &workspace] {
            saveAs(parent, workspace, name, figureFilter,
                   [shown = exhibit_, chosen = chosenStyle()](const QString& format) {
                       return figureBytes(shown, format, chosen);
                   });
            accept();
        });
        save->setDefault(true);
        auto* all = makeButton("Export all…", "Every view of the run in this size and style, into a folder",
                               [=, this, &workspace] {
                                   askToExportAll(parent, workspace, chosenStyle());
                                   accept();
                               });
        auto* copy = makeButton("Copy", "To the clipboard, as a picture", [this, &workspace] {
            if (workspace.attempt([&] { copyToClipboard(exhibit_, chosenStyle()); })) accept();
        });
        QHBoxLayout* top = rowOf({preview_});
        top->addLayout(form);
        QVBoxLayout* layout = columnIn(this, 12, 10);
        layout->addLayout(top);
        layout->addLayout(
            rowOf({all, nullptr, makeButton("Cancel", "Export nothing", [this] { reject(); }), copy, save}));
        refresh();
    }

private:
    ExportStyle chosenStyle() const {
        const double perMillimetre = resolution_->value() / 25.4;
        return {(QSizeF(width_->value(), height_->value()) * perMillimetre).toSize(),
                resolution_->value() / 96.0,
                {static_cast<Theme>(theme_->currentIndex()), type_->value() * 96.0 / 72},
                true};
    }

    void usePreset(int index) {
        static constexpr std::array<std::array<int, 3>, 3> presets{{{160, 100, 9}, {85, 68, 7}, {254, 143, 15}}};
        width_->setValue(presets.at(index)[0]);
        height_->setValue(presets.at(index)[1]);
        type_->setValue(presets.at(index)[2]);
    }

    void refresh() {
        ExportStyle style = chosenStyle();
        const bool drawing = std::holds_alternative<Drawing>(exhibit_.figure);
        pixels_->setText(
            drawing ? "A drawing is as tall as its rolls need."
                    : QString("A PNG has %1 × %2 pixels.").arg(style.pixels.width()).arg(style.pixels.height()));
        const QSize fitted = style.pixels.scaled(preview_->size() * devicePixelRatioF(), Qt::KeepAspectRatio);
        style = {fitted, style.pixelRatio * fitted.width() / style.pixels.width(), style.look, false};
        QPixmap pixmap = QPixmap::fromImage(figureImage(exhibit_, style));
        pixmap.setDevicePixelRatio(devicePixelRatioF());
        preview_->setPixmap(pixmap);
    }

    Exhibit exhibit_;
    QLabel* preview_ = described(new QLabel, "Preview", "The figure as it will be exported");
    QLabel* pixels_ = makeLabel({}, "quiet", true);
    QSpinBox* width_ = makeSpin("Width", "On paper", 40, 1000, 160, " mm");
    QSpinBox* height_ = makeSpin("Height", "On paper", 30, 1000, 100, " mm");
    QSpinBox* type_ = makeSpin("Font size", "Lines and marks grow with it", 5, 40, 9, " pt");
    QSpinBox* resolution_ = makeSpin("Resolution", "Of a PNG", 50, 1200, 300, " dpi");
    QComboBox* theme_ = makeChoice("Style", "The print style needs no colour", {"light", "dark", "print (grey)"},
                                   [this](int) { refresh(); });
};

}  // namespace

void saveAs(QWidget* parent, Workspace& workspace, const QString& suggestion, const QString& filter,
            std::function<std::string(const QString&)> bytes) {
    askWhereToSave(parent, "Save as", suggestion, filter, [&workspace, bytes = std::move(bytes)](const QString& path) {
        if (workspace.attempt([&] { writeFile(path.toStdString(), bytes(formatOf(path))); }))
            workspace.report("Saved " + path, false);
    });
}

void copyToClipboard(const Exhibit& exhibit, const ExportStyle& style) {
    auto data = std::make_unique<QMimeData>();
    data->setImageData(figureImage(exhibit, style));
    data->setData("image/svg+xml", QByteArray::fromStdString(figureBytes(exhibit, "svg", style)));
    QApplication::clipboard()->setMimeData(data.release());
}

void openExportDialog(QWidget* parent, Workspace& workspace, Exhibit exhibit, const QString& name) {
    auto* dialog = new ExportDialog(parent, workspace, std::move(exhibit), name);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void askToExportAll(QWidget* parent, Workspace& workspace, const ExportStyle& style) {
    askForFolder(parent, "Export all figures to", [&workspace, style](const QString& folder) {
        workspace.attempt([&] {
            workspace.report(
                QString("Wrote %1 files to ")
                        .arg(exportAllViews(workspace.scene(), folder, {"pdf", "svg", "png", "tex", "csv"}, style)) +
                    folder,
                false);
        });
    });
}

void askToExportReport(QWidget* parent, Workspace& workspace) {
    saveAs(parent, workspace, qt(workspace.run().problem->name()) + " report",
           "A page that replays the run (*.html);;PDF (*.pdf)", [&workspace](const QString& format) {
               if (format != "pdf" && format != "html") throw InputError("a report is saved as .html or .pdf");
               return format == "pdf" ? reportPdf(workspace.scene()) : reportHtml(workspace.scene());
           });
}

void openSlidesDialog(QWidget* parent, Workspace& workspace) {
    QDialog* dialog = makeDialog(parent, "Export slides");
    const int last = std::max(0, workspace.run().trace.size() - 1);
    QSpinBox* from = makeSpin("From iteration", "The first iteration to show", 0, last, 0);
    QSpinBox* to = makeSpin("To iteration", "The last iteration to show", 0, last, std::min(last, 19));
    QComboBox* unit =
        makeChoice("One slide per", "A phase is the master, pricing or the update", {"phase", "iteration"}, {});
    auto* form = new QFormLayout(dialog);
    for (QWidget* field : std::initializer_list<QWidget*>{from, to, unit}) form->addRow(field->accessibleName(), field);
    auto* save = makeButton("Save…", "As one PDF", [=, &workspace] {
        const SlideRange range{from->value(), to->value(), unit->currentIndex() == 0};
        saveAs(parent, workspace, qt(workspace.run().problem->name()) + " slides", "PDF (*.pdf)",
               [&workspace, range](const QString&) {
                   return slidesPdf(workspace.scene(), range, workspace.look().theme);
               });
        dialog->accept();
    });
    form->addRow(dialogButtons(dialog, save));
    dialog->open();
}

}  // namespace dualscope
