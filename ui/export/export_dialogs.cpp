#include "ui/export/export_dialogs.h"

#include <QCheckBox>
#include <QDialog>
#include <QFormLayout>
#include <QSpinBox>

#include "figures/problems/pictures.h"
#include "solver/analysis/written_out.h"
#include "solver/files/lp_writer.h"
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
        auto* copy = makeButton("Copy", "To the clipboard, as a picture", [=, this, &workspace] {
            copyPicture(parent, workspace, exhibit_, chosenStyle());
            accept();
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

void openExportDialog(QWidget* parent, Workspace& workspace, Exhibit exhibit, const QString& name) {
    auto* dialog = new ExportDialog(parent, workspace, std::move(exhibit), name);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void askToExportAll(QWidget* parent, Workspace& workspace, const ExportStyle& style) {
    QDialog* dialog = makeDialog(parent, "Export all figures");
    QVBoxLayout* layout = columnIn(dialog, 12, 8);
    layout->addWidget(makeLabel("Every view of the run, as a file in each of these formats:"));
    std::vector<std::pair<QString, QCheckBox*>> boxes;
    for (const auto& [format, name] :
         {std::pair("pdf", "PDF"), {"svg", "SVG"}, {"png", "PNG"}, {"tex", "pgfplots"}, {"csv", "All points as CSV"}}) {
        boxes.emplace_back(format, described(new QCheckBox(name), name, QString("Files that end in .") + format));
        layout->addWidget(boxes.back().second);
    }
    auto* choose = makeButton("Choose a folder…", "You are asked before files in it are replaced", [=, &workspace] {
        QStringList formats;
        for (const auto& [format, box] : boxes)
            if (box->isChecked()) formats << format;
        askForFolder(parent, "Export all figures to", [parent, &workspace, style, formats](const QString& folder) {
            saveAllViews(parent, workspace, folder, formats, style);
        });
        dialog->accept();
    });
    for (const auto& entry : boxes)
        QObject::connect(entry.second, &QCheckBox::toggled, choose, [=] {
            choose->setEnabled(
                std::any_of(boxes.begin(), boxes.end(), [](const auto& box) { return box.second->isChecked(); }));
        });
    boxes.front().second->setChecked(true);
    layout->addLayout(dialogButtons(dialog, choose));
    dialog->open();
}

void askToExportReport(QWidget* parent, Workspace& workspace) {
    saveAs(parent, workspace, qt(workspace.run().problem->name()) + " report",
           "A page that replays the run (*.html);;PDF (*.pdf)",
           [scene = frozen(workspace.scene())](const QString& format, Progress& progress) {
               return format == "pdf" ? reportPdf(scene, progress) : reportHtml(scene, progress);
           });
}

void openSlidesDialog(QWidget* parent, Workspace& workspace, std::array<const View*, 4> views) {
    QDialog* dialog = makeDialog(parent, "Export slides");
    const int last = std::max(0, workspace.run().trace.size() - 1);
    QSpinBox* from = makeSpin("From iteration", "The first iteration to show", 0, last, 0);
    QSpinBox* to = makeSpin("To iteration", "The last iteration to show", 0, last, std::min(last, 19));
    QComboBox* unit =
        makeChoice("One slide per", "A phase is the master, pricing or the update", {"phase", "iteration"}, {});
    auto* form = new QFormLayout(dialog);
    for (QWidget* field : std::initializer_list<QWidget*>{from, to, unit}) form->addRow(field->accessibleName(), field);
    // The pane that sums the run up has nothing to show phase by phase, and the pricing view has.
    const View* pricing = viewNamed("pricing");
    if (std::find(views.begin(), views.end(), pricing) == views.end() &&
        (views[3]->build == oscillationView || views[3]->name == picturesOf(*workspace.run().problem).besidePlan()))
        views[3] = pricing;
    std::vector<const View*> offered;
    QStringList titles;
    for (const View& view : dualscope::views()) {
        if (!view.explores(*workspace.run().problem)) continue;
        offered.push_back(&view);
        titles << qt(view.title);
    }
    auto* fourViews = described(new QCheckBox("Four views instead of the stage"), "Four views instead of the stage",
                                "Small charts beside the whole narration, for those who know the method");
    form->addRow(fourViews);
    std::array<QComboBox*, 4> panes{};
    for (int k = 0; k < 4; ++k) {
        const char* name = std::array{"Top left", "Top right", "Bottom left", "Bottom right"}.at(k);
        form->addRow(name, panes.at(k) = makeChoice(name, "The view in this place", titles, {}));
        panes.at(k)->setEnabled(false);
        QObject::connect(fourViews, &QCheckBox::toggled, panes.at(k), &QWidget::setEnabled);
        panes.at(k)->setCurrentIndex(std::max(0, static_cast<int>(titles.indexOf(qt(views.at(k)->title)))));
    }
    auto* highlight = described(new QCheckBox("Highlight the selection"), "Highlight the selection",
                                "The selected item or pattern stands out, and the others fade");
    highlight->setEnabled(workspace.view().selected() != Pick());
    form->addRow(highlight);
    auto* save = makeButton("Save…", "As one PDF", [=, &workspace] {
        SlideRange range{from->value(), to->value(), unit->currentIndex() == 0};
        for (int k = 0; k < 4 && fourViews->isChecked(); ++k) range.views.at(k) = offered[panes.at(k)->currentIndex()];
        const Scene scene = frozen(highlight->isChecked() ? workspace.scene() : wholeRunOf(workspace.scene()));
        saveAs(parent, workspace, qt(workspace.run().problem->name()) + " slides", "PDF (*.pdf)",
               [scene, range, theme = workspace.look().theme](const QString&, Progress& progress) {
                   return slidesPdf(scene, range, theme, progress);
               });
        dialog->accept();
    });
    form->addRow(dialogButtons(dialog, save));
    dialog->open();
}

void askToExportLp(QWidget* parent, Workspace& workspace, Phase phase) {
    const Scene scene = frozen(workspace.scene());
    const bool master = phase == Phase::Master;
    if (scene.trace().empty() ||
        (!master && (scene.record().priced.empty() || scene.problem().as<WrittenOut>() == nullptr)))
        return workspace.report("Nothing was solved here that could be saved as an LP file.", true);
    const int t = scene.cursor.iteration;
    const std::string name = scene.problem().name() + (master ? " master " : " pricing ") + std::to_string(t);
    saveAs(parent, workspace, qt(name), "LP file (*.lp)", [=](const QString&) {
        return lpText(
            master ? restrictedMaster(scene.run(), t) : pricingProblem(scene.run(), t, scene.record().priced.front()),
            name);
    });
}

}  // namespace dualscope
