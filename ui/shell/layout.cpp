// The members of MainWindow that size its columns and remember its arrangement.
#include <QScreen>
#include <QSettings>

#include "solver/support/text.h"
#include "ui/common/widgets.h"
#include "ui/pages/explore_page.h"
#include "ui/shell/main_window.h"

namespace dualscope {
namespace {

constexpr int sideWidth = 225;
constexpr int inspectorWidth = 305;
/// Stored layouts of another version are ignored.
constexpr int layoutVersion = 1;

}  // namespace

void MainWindow::resetLayout() {
    setPresenting(false);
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
}

void MainWindow::saveLayout(const QByteArray& frame) const {
    if (!remembersLayout_) return;
    QSettings settings;
    settings.setValue("dark", workspace_.look().theme == Theme::Dark);
    settings.setValue("layout/version", layoutVersion);
    settings.setValue("layout/geometry", frame);
    settings.setValue("layout/columns", columns_->saveState());
    settings.setValue("layout/views", explore_->choices());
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
