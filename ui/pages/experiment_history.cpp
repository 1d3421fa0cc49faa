#include "ui/pages/experiment_history.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <QLocale>
#include <QSettings>

#include "ui/common/widgets.h"

namespace dualscope {
namespace {

constexpr const char* experimentsSetting = "experiments";
constexpr int mostExperimentsListed = 30;

}  // namespace

ExperimentHistory::ExperimentHistory()
    : choice_(makeChoice("Experiment on show", "Each experiment has a folder of its own; choose one to see it again",
                         {}, [this](int k) {
                             const QString folder = choice_->itemData(k).toString();
                             // It names what is on show, also if that folder cannot be read.
                             choice_->setCurrentIndex(choice_->findData(shown_));
                             onChosen(folder);
                         })) {
    choice_->setPlaceholderText("Earlier experiments");
    choice_->setMinimumContentsLength(28);
    auto* open = makeButton("Open…", "Show the experiment in a folder, also one that the command line made", [this] {
        askForFolder(this, "Open an experiment", [this](const QString& folder) { onChosen(folder); });
    });
    open->setAccessibleName("Open an experiment");
    QHBoxLayout* row = rowOf({choice_, open});
    row->setContentsMargins(0, 0, 0, 2);
    setLayout(row);
    fill();
}

void ExperimentHistory::setShown(const QString& folder) {
    shown_ = QDir(folder).absolutePath();
    QSettings settings;
    QStringList folders = settings.value(experimentsSetting).toStringList();
    // A known one keeps its place, so that the arrow keys go through the list.
    if (!folders.contains(shown_)) folders.prepend(shown_);
    settings.setValue(experimentsSetting, QStringList(folders.mid(0, mostExperimentsListed)));
    fill();
}

void ExperimentHistory::fill() {
    choice_->clear();
    for (const QString& folder : QSettings().value(experimentsSetting).toStringList()) {
        const QFileInfo results(folder + "/results");
        if (!results.isDir()) continue;
        const QString when = QLocale().toString(results.lastModified(), QLocale::ShortFormat);
        choice_->addItem(QDir(folder).dirName() + " · " + when, folder);
        choice_->setItemData(choice_->count() - 1, plainTip(folder), Qt::ToolTipRole);
    }
    choice_->setCurrentIndex(choice_->findData(shown_));
    choice_->setEnabled(choice_->count() > 0);
}

}  // namespace dualscope
