#include "ui/workspace/editor.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

#include "solver/formats/load.h"
#include "solver/support/files.h"

namespace dualscope {
namespace {

class ProblemEdit : public QUndoCommand {
public:
    ProblemEdit(Workspace& workspace, SharedProblem edited)
        : QUndoCommand("edit"), workspace_(workspace), before_(workspace.run().problem), after_(std::move(edited)) {}
    void undo() override { solve(before_); }
    void redo() override { solve(after_); }

private:
    void solve(const SharedProblem& problem) {
        workspace_.report({}, false);
        workspace_.attempt([&] { workspace_.restart(problem, workspace_.run().options); });
    }

    Workspace& workspace_;
    SharedProblem before_, after_;
};

QDir recoveryFolder() { return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"}; }

/// A lock is stale only when its process is gone, however old it is.
std::unique_ptr<QLockFile> lockFor(const QString& file) {
    auto lock = std::make_unique<QLockFile>(file + ".lock");
    lock->setStaleLockTime(0);
    return lock->tryLock() ? std::move(lock) : nullptr;
}

}  // namespace

Editor::Editor(Workspace& workspace)
    : workspace_(workspace),
      safeFile_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".dualscope")) {
    QObject::connect(&history_, &QUndoStack::indexChanged, &history_, [this] { keepSafe(); });
    QObject::connect(&history_, &QUndoStack::cleanChanged, &history_, [this] { keepSafe(); });
}

Editor::~Editor() {
    history_.disconnect();
    if (lock_) QFile::remove(safeFile_);
}

void Editor::change(SharedProblem edited) { history_.push(new ProblemEdit(workspace_, std::move(edited))); }

void Editor::startAfresh(bool unsaved) {
    history_.clear();
    unsaved ? history_.resetClean() : history_.setClean();  // clearing an empty stack leaves its state as it is
}

void Editor::keepSafe() {
    if (!unsaved()) {
        if (lock_) QFile::remove(safeFile_);
        return lock_.reset();
    }
    try {
        makeFolder(recoveryFolder().path().toStdString());
        if (!lock_) lock_ = lockFor(safeFile_);
        writeFile(safeFile_.toStdString(),
                  runFileBytes({{{Run(workspace_.run().problem, workspace_.run().options), {}, false}}, {}}));
    } catch (const WriteError& error) {
        workspace_.report(QString("Your edits could not be kept safe against a crash: ") + error.what(), true);
    }
}

bool Editor::recover() {
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.dualscope"}, QDir::Files, QDir::Time)) {
        const auto lock = lockFor(file.filePath());
        if (!lock) continue;  // another window is still working on it
        const bool opened = workspace_.attempt([&] {
            const Loaded loaded = load(file.filePath().toStdString());
            workspace_.open(Run(loaded.problem, loaded.options));
        });
        if (opened) startAfresh(true);
        if (opened && lock_) QFile::remove(file.filePath());
        if (!opened) QFile::rename(file.filePath(), file.filePath() + ".damaged");
        if (opened) return true;
    }
    return false;
}

}  // namespace dualscope
