#include "ui/panes/figure_frame.h"

#include <QMenu>

#include "ui/common/widgets.h"
#include "ui/export/export_dialogs.h"

namespace dualscope {

FigureFrame::FigureFrame(Workspace& workspace)
    : workspace_(workspace), title_(described(new QPushButton, "Figure", "The figure's title")) {
    setObjectName("card");
    title_->setObjectName("chooser");
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    title_->setFocusPolicy(Qt::TabFocus);
    QToolButton* exporter = makeToolButton(Glyph::Export, "Export", "Export or copy this figure", {});
    exporter->setPopupMode(QToolButton::InstantPopup);
    exporter->setMenu(exportMenu());
    header_ = rowOf({title_, exporter});
    header_->setSpacing(1);
    header_->setStretch(0, 1);
    stack_->addWidget(chart_);
    stack_->addWidget(drawing_);
    stack_->addWidget(sketch_);
    QVBoxLayout* layout = columnIn(this, 4, 1);
    layout->addLayout(header_);
    layout->addWidget(stack_, 1);
}

QMenu* FigureFrame::exportMenu() {
    auto* menu = new QMenu(this);
    const auto suggestion = [this] {
        return qt(workspace_.run().problem->name()) + " " + titleText_.section(':', 0, 0).toLower();
    };
    menu->addAction("Export…", this, [=, this] { openExportDialog(window(), workspace_, exhibit(), suggestion()); });
    menu->addAction("Copy picture", this, [this] { copyPicture(window(), workspace_, exhibit(), {}); });
    menu->addSeparator();
    menu->addAction("Save all points as CSV…", this, [=, this] {
        saveAs(window(), workspace_, suggestion(), "CSV (*.csv)",
               [shown = exhibit()](const QString&) { return figureBytes(shown, "csv", {}); });
    });
    menu->addAction("Copy all points", this, [this] { copyPoints(window(), workspace_, exhibit()); });
    return menu;
}

void FigureFrame::addTool(QWidget* tool) { header_->insertWidget(header_->count() - 1, tool); }

void FigureFrame::showFigure(Figure figure) {
    const QString title = std::visit([](const auto& content) { return qt(content.title); }, figure);
    // The widget that goes out of sight lets go of its figure, and with it of a run that may be gone.
    const Look& look = workspace_.look();
    if (stack_->currentIndex() != static_cast<int>(figure.index())) {
        chart_->setChart({}, look);
        drawing_->setDrawing({}, look);
        sketch_->setSketch(Sketch(), look);
    }
    stack_->setCurrentIndex(static_cast<int>(figure.index()));
    if (auto* chart = std::get_if<Chart>(&figure))
        chart_->setChart(std::move(*chart), look);
    else if (auto* drawing = std::get_if<Drawing>(&figure))
        drawing_->setDrawing(std::move(*drawing), look);
    else
        sketch_->setSketch(std::move(figure), look);
    sketch_->setAccessibleName(stack_->currentWidget() == sketch_ ? title : QString());
    titleText_ = title;
    elideTitle();
}

Exhibit FigureFrame::exhibit() const {
    if (stack_->currentWidget() == sketch_) return {sketch_->sketch(), {}, {}};
    return {stack_->currentWidget() == chart_ ? Figure(chart_->chart()) : Figure(drawing_->drawing()), {}, {}};
}

void FigureFrame::elideTitle() {
    const QFontMetrics metrics = title_->fontMetrics();
    title_->setText(literal(metrics.elidedText(titleText_, Qt::ElideRight,
                                               title_->width() - 12 - metrics.horizontalAdvance(suffix_))) +
                    suffix_);
}

void FigureFrame::resizeEvent(QResizeEvent* event) {
    QFrame::resizeEvent(event);
    elideTitle();
}

}  // namespace dualscope
