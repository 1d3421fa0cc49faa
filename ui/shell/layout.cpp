// The members of MainWindow that size its columns and remember its arrangement.
#include <QScreen>
#include <QSettings>

#include <QActionGroup>
#include <QMenu>
#include "solver/support/text.h"
#include "ui/common/widgets.h"
#include "ui/pages/explore_page.h"
#include "ui/shell/main_window.h"

namespace dualscope {
namespace {

constexpr int sideWidth = 225;
constexpr int inspectorWidth = 330;
/// By panel: a narrower window folds it.
constexpr std::array<int, 2> widthToUnfold{1100, 800};
constexpr std::array<const char*, 2> panelKeys{"layout/problem-panel", "layout/iteration-panel"};
constexpr int widthForAllTools = 950;
/// Stored layouts of another version are ignored.
constexpr int layoutVersion = 1;

}  // namespace

bool MainWindow::isUnfolded(Panel panel) const {
    return unfolded_.at(panel).value_or(width() >= widthToUnfold.at(panel));
}

QMenu* MainWindow::makeLayoutMenu() {
    auto* menu = new QMenu("La&yout", this);
    const auto addPanel = [&](const char* text, const QKeySequence& keys, Panel panel) {
        QAction* action = menu->addAction(text, keys, this, [this, panel] {
            unfolded_.at(panel) = !isUnfolded(panel);
            showPanels();
        });
        action->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action, [=, this] { action->setChecked(isUnfolded(panel)); });
    };
    addPanel("&Problem and method", Qt::Key_F7, ProblemPanel);
    addPanel("This &iteration", Qt::Key_F8, IterationPanel);
    menu->addSeparator();
    auto* counts = new QActionGroup(menu);
    const auto addCount = [&](const char* text, int count) {
        QAction* action = menu->addAction(text, QKeySequence(QString("Alt+%1").arg(count)), this, [this, count] {
            workspace_.view().setPaneCount(count);
            explore_->enlarge(-1);
        });
        counts->addAction(action)->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action,
                [=, this] { action->setChecked(workspace_.view().paneCount() == count); });
    };
    addCount("&One pane", 1);
    addCount("&Two panes", 2);
    addCount("&Four panes", 4);
    addCount("&As many as fit", 0);
    menu->addSeparator();
    menu->addAction("&Reset layout", this, [this] { resetLayout(); });
    addActions(menu->actions());
    return menu;
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    QMainWindow::resizeEvent(event);
    for (QAction* tool : spareTools_) tool->setVisible(width() >= widthForAllTools);
    showPanels();
}

void MainWindow::resetLayout() {
    setPresenting(false);
    unfolded_ = {};
    workspace_.view().setPaneCount(0);
    showPanels();
    explore_->setChoices({});
    const bool roomy = width() >= 1700;
    columns_->setSizes({sideWidth + (roomy ? 35 : 0),
                        std::max(360, width() - sideWidth - inspectorWidth - (roomy ? 150 : 24)),
                        inspectorWidth + (roomy ? 90 : 0)});
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    const bool stored = remembersLayout_ && settings.value("layout/version") == layoutVersion;
    if (!stored || !restoreGeometry(settings.value("layout/geometry").toByteArray())) {
        const QSize room = screen()->availableSize();
        resize(room.boundedTo(QSize(1280, 720).expandedTo(room * 0.88)));
        if (remembersLayout_ && room.height() < 800) setWindowState(Qt::WindowMaximized);
    }
    resetLayout();
    if (!stored) return;
    columns_->restoreState(settings.value("layout/columns").toByteArray());
    explore_->setChoices(settings.value("layout/views").toStringList());
    workspace_.view().setPaneCount(settings.value("layout/panes").toInt());
    for (const Panel panel : {ProblemPanel, IterationPanel})
        if (settings.contains(panelKeys.at(panel))) unfolded_.at(panel) = settings.value(panelKeys.at(panel)).toBool();
    showPanels();
}

void MainWindow::saveLayout(const QByteArray& frame) const {
    if (!remembersLayout_) return;
    QSettings settings;
    settings.setValue("dark", workspace_.look().theme == Theme::Dark);
    settings.setValue("layout/version", layoutVersion);
    settings.setValue("layout/geometry", frame);
    settings.setValue("layout/columns", columns_->saveState());
    settings.setValue("layout/views", explore_->choices());
    settings.setValue("layout/panes", workspace_.view().paneCount());
    for (const Panel panel : {ProblemPanel, IterationPanel}) {
        if (const std::optional<bool> chosen = unfolded_.at(panel))
            settings.setValue(panelKeys.at(panel), *chosen);
        else
            settings.remove(panelKeys.at(panel));
    }
}

void MainWindow::storeArrangement(Document& document) const {
    document.view.emplace_back("panes", explore_->choices().join(',').toStdString());
    document.view.emplace_back("enlarged", std::to_string(explore_->enlarged()));
    document.view.emplace_back("page", std::to_string(pages_->currentIndex()));
}

void MainWindow::restoreArrangement(const Document& document) {
    for (const auto& [key, text] : document.view) {
        if (key == "panes") explore_->setChoices(qt(text).split(','));
        const auto number = static_cast<int>(std::clamp<std::int64_t>(parseInteger(text).value_or(-1), -1, 100));
        if (key == "enlarged" && number < 4) explore_->enlarge(number);
        if (key == "page" && number >= 0 && number <= learnPage && number != experimentPage) showPage(number);
    }
}

}  // namespace dualscope
