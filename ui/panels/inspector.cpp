#include "ui/panels/inspector.h"

#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QTabBar>

#include "solver/analysis/narration.h"
#include "solver/analysis/written_out.h"
#include "solver/files/lp_writer.h"
#include "ui/common/widgets.h"
#include "ui/export/export_dialogs.h"
#include "ui/panels/iteration_tables.h"
#include "ui/problems/controls.h"

namespace dualscope {
namespace {

enum Tab { DualsTab, ColumnsTab, ValuesTab, ModelTab, PricerTab };

DataView* followingTable(Workspace& workspace, const QString& name, Rows (*rowsOf)(const Scene&)) {
    auto* table = new DataView(name, "Click a heading to sort, and press Ctrl+C to copy for a spreadsheet");
    workspace.follow(table, changed::cursor | changed::data | changed::selection,
                     [=, &workspace](unsigned) { table->setRows(rowsOf(workspace.scene()), workspace.look()); });
    return table;
}

QString blackboardAt(const Scene& scene) {
    const int t = scene.cursor.iteration;
    if (scene.trace().empty()) return {};
    if (!fitsOnBlackboard(scene.run(), t))
        return "These problems are too large\nfor a blackboard.\nSave them as LP files below.";
    std::string text = "Restricted master\n\n" + blackboardText(restrictedMaster(scene.run(), t));
    for (const PricedPoint& point : scene.record().priced)
        if (scene.cursor.phase != Phase::Master && scene.problem().as<WrittenOut>() != nullptr)
            text += "\nPricing at " + pointText(point) + "\n\n" + blackboardText(pricingProblem(scene.run(), t, point));
    return qt(text);
}

}  // namespace

Inspector::Inspector(Workspace& workspace) : workspace_(workspace) {
    setObjectName("card");
    auto* story = new QWidget;
    QVBoxLayout* storyLayout = columnIn(story, 0, 7);
    for (QLabel*& label : phases_) {
        label = makeLabel({}, "phase", true);
        label->setTextFormat(Qt::RichText);
        label->setIndent(0);
        storyLayout->addWidget(label);
    }
    storyLayout->addStretch();
    narration_ = inScrollArea(story);
    narration_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    DataView* duals = followingTable(workspace, "Duals", dualRows);
    DataView* columns = followingTable(workspace, "Columns", columnRows);
    duals->onChosen = [&workspace](int row) { workspace.view().select({row}); };
    columns->onChosen = [&workspace](int id) { workspace.view().select({-1, id}); };
    tabs_->setAccessibleName("Details of the iteration");
    tabs_->setUsesScrollButtons(false);
    tabs_->setTabPosition(QTabWidget::South);  // where it stays when the narration comes and goes
    tabs_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    const auto addTab = [this](QWidget* page, const char* title, const char* tip) {
        tabs_->setTabToolTip(tabs_->addTab(page, title), tip);
    };
    addTab(duals, "Duals", "Each row's price");
    addTab(columns, "Columns", "Every column of the master");
    addTab(followingTable(workspace, "Variables", variableRows), "Variables",
           "The solution in the model's own variables");
    addTab(makeModelTab(), "Model", "The master and the pricing problem, written out");
    addTab(allControls().front().makePricer(workspace), "You price", "Be the pricer: build the next pattern yourself");
    connect(tabs_, &QTabWidget::currentChanged, this, [this] { showParts(narrates_, !tabs_->isHidden()); });

    QVBoxLayout* layout = columnIn(this, 8, 4);
    layout->addWidget(makeLabel("THIS ITERATION", "heading"));
    layout->addWidget(narration_, 11);
    layout->addWidget(tabs_, 9);
    workspace.follow(this, changed::cursor | changed::data | changed::playback,
                     [this](unsigned) { refreshNarration(); });
}

QWidget* Inspector::makeModelTab() {
    auto* page = new QWidget;
    auto* board = described(new QPlainTextEdit, "The problems written out", "Drag the panel's left edge to widen it");
    board->setReadOnly(true);
    board->setFrameShape(QFrame::NoFrame);
    board->setLineWrapMode(QPlainTextEdit::NoWrap);
    const auto saver = [this](bool master) {
        return [this, master] {
            const Scene scene = frozen(workspace_.scene());
            if (scene.trace().empty() ||
                (!master && (scene.record().priced.empty() || scene.problem().as<WrittenOut>() == nullptr)))
                return workspace_.report("Nothing was solved here that could be saved.", true);
            const std::string name =
                scene.problem().name() + (master ? " master " : " pricing ") + std::to_string(scene.cursor.iteration);
            saveAs(window(), workspace_, qt(name), "LP file (*.lp)", [=](const QString&) {
                return lpText(master
                                  ? restrictedMaster(scene.run(), scene.cursor.iteration)
                                  : pricingProblem(scene.run(), scene.cursor.iteration, scene.record().priced.front()),
                              name);
            });
        };
    };
    QVBoxLayout* layout = columnIn(page, 0, 4);
    layout->addWidget(board);
    layout->addLayout(rowOf({makeButton("Save master…", "As an LP file", saver(true)),
                             makeButton("Save pricing…", "As an LP file", saver(false))}));
    workspace_.follow(page, changed::cursor | changed::data, [this, board](unsigned) {
        QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
        fixed.setPixelSize(qRound(workspace_.look().fontPixels * 0.92));
        board->setFont(fixed);
        if (const QString text = blackboardAt(workspace_.scene()); text != board->toPlainText())
            board->setPlainText(text);
    });
    return page;
}

void Inspector::refreshNarration() {
    const Run& run = workspace_.run();
    const Cursor at = workspace_.cursor();
    for (const auto& [tab, shown] : {std::pair(ValuesTab, run.problem->as<Decomposed>() != nullptr),
                                     std::pair(PricerTab, controlsOf(run.problem->kind()).makePricer != nullptr)})
        if (tabs_->isTabVisible(tab) != shown) tabs_->setTabVisible(tab, shown);
    // A fixed share, so that the tables stand still while the sentences change in length.
    narration_->setMaximumHeight(tabs_->isHidden() ? QWIDGETSIZE_MAX : 19 * fontMetrics().lineSpacing());
    // Even the slowest pace leaves no time for three paragraphs.
    const bool brief = workspace_.playback().playing() && !run.trace.empty();
    for (int k = 1; k < 3; ++k) phases_.at(k)->setVisible(!brief);
    if (brief) {
        phases_.front()->setText(qt(narrateBriefly(run, at.iteration)).toHtmlEscaped() + " <i>Pause to read why.</i>");
        return restyle(phases_.front(), "current", true);
    }
    for (int k = 0; k < 3; ++k) {
        const bool reached = !run.trace.empty() && k <= static_cast<int>(at.phase);
        const QString text =
            reached ? qt(narrate(run, {at.iteration, static_cast<Phase>(k)})).toHtmlEscaped() : QString();
        phases_.at(k)->setText(QString("<b>%1&nbsp;%2</b>&nbsp; ").arg(k + 1).arg(sentence(qt(phaseNames.at(k)))) +
                               text);
        restyle(phases_.at(k), "current", reached && (k == static_cast<int>(at.phase) || at.phase == Phase::Update));
    }
}

bool Inspector::showTab(std::string_view name) {
    const auto tab = valueNamed<int>(name, inspectorTabs);
    if (tab && tabs_->isTabVisible(*tab)) tabs_->setCurrentIndex(*tab);
    return tab.has_value();
}

void Inspector::showParts(bool narration, bool tabs) {
    narrates_ = narration;
    tabs_->setVisible(tabs);
    // The narration would give the best pattern away, and the blackboard needs its room.
    const bool yields = tabs && (tabs_->currentIndex() == PricerTab || tabs_->currentIndex() == ModelTab);
    narration_->setVisible(narration && !yields);
    if (!workspace_.runs().all().empty()) refreshNarration();
}

}  // namespace dualscope
