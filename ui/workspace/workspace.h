#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QPointer>
#include <QTimer>
#include <QUndoStack>

#include "figures/framing.h"
#include "figures/views.h"
#include "solver/formats/run_file.h"
#include "ui/common/look.h"
#include "ui/workspace/run_set.h"

class QWidget;

namespace dualscope {

/// What a follower can ask to hear of.
namespace changed {
inline constexpr unsigned run = 1;  ///< another run is current
inline constexpr unsigned data = 2;
inline constexpr unsigned cursor = 4;
inline constexpr unsigned selection = 8;
inline constexpr unsigned settings = 16;
inline constexpr unsigned otherRuns = 32;
inline constexpr unsigned playback = 64;
inline constexpr unsigned look = 128;
inline constexpr unsigned anything = 255;
}  // namespace changed

/// Milliseconds per iteration; 0 is flat out.
inline constexpr std::array<int, 11> paces{2000, 1500, 1000, 500, 250, 125, 50, 25, 10, 4, 0};

/// The state that all views share: the runs, one cursor and one selection. One timer redraws what is visible.
class Workspace : public QObject {
public:
    Workspace();

    /// Calls `update` in the next frame after such a change, or when the widget is next shown.
    void follow(QWidget* widget, unsigned changes, std::function<void(unsigned)> update);
    /// Takes in the workers' news and updates the followers. The timer calls it.
    void frame();

    Scene scene() const;
    const Run& run() const { return runs_.current().study->run; }
    const RunSet& runs() const { return runs_; }
    bool solving() const { return runs_.current().worker != nullptr; }

    // Runs. These throw InputError, and then change nothing. Each but show() is a step that can be undone.
    /// Another problem: all other runs go.
    void open(Run run, bool play = true);
    void open(Document document);
    /// The same problem or an edited one. The run that it replaces stays as a ghost.
    void restart(SharedProblem problem, Options options);
    /// Pins the current run, and shows this one beside it.
    void openBeside(Run run, std::string label, bool withGhost);
    void race(const std::vector<Options>& entrants);
    void show(const Study* study);
    void pinCurrent();
    void unpin(const std::vector<const Study*>& studies);
    Document document() const;

    // Undo, and what is saved, in history.cpp.
    QUndoStack& history() { return history_; }
    /// Where these runs were last saved or read from. Empty once another problem has been opened.
    const QString& file() const { return saved_->file; }
    void setFile(const QString& path) { saved_->file = path; }
    bool hasUnsavedEdits() const { return revisions_.problem != saved_->revisions.problem; }
    /// A branch holds the user's own patterns, which solving again would not bring back.
    bool hasUnsavedBranch() const;
    /// Pinned runs, or starting patterns that the user has built.
    bool hasUnsavedRuns() const;
    void markEditsSaved();
    /// With them, the other runs.
    void markBranchesSaved();
    /// What is open is in no file.
    void markUnsaved();
    /// Called when the problem, the branches or what is saved of them may have changed.
    std::function<void()> onWorkChanged = [] {};
    /// Called when undo or redo has crossed the opening of a problem.
    std::function<void()> onReturnedToProblem = [] {};

    // Playback, in playback.cpp.
    void play();
    void pause();
    void runToEnd();
    void stop();
    void reset();
    /// Beyond the last iteration so far, it waits for the solver.
    void moveTo(Cursor cursor);
    void stepIterations(int count);
    void stepPhases(int count);
    void setPace(int index, bool byUser = true);
    bool playing() const { return playing_; }
    int pace() const { return pace_; }
    Cursor cursor() const { return cursor_; }

    /// Moves the cursor if the pick names an iteration, and selects if it names a row or a column.
    void pick(const Pick& pick);
    void select(const Pick& pick);
    const Pick& selected() const { return selected_; }
    const ViewSettings& settings() const { return settings_; }
    void setSettings(const ViewSettings& settings);
    /// How the user last framed that view of the current run.
    Framing framing(const View& view) const;
    void setFraming(const View& view, const Framing& framing) { framings_[&view] = framing; }
    /// Whether the charts end at the cursor, so that an audience does not see what comes.
    bool hidesFuture() const { return hidesFuture_; }
    void setHidesFuture(bool hides);
    const Look& look() const { return look_; }
    void setLook(const Look& look);

    /// Where errors and notices are shown.
    std::function<void(const QString& text, bool isError)> report = [](const QString&, bool) {};
    std::function<void(Page)> showPage = [](Page) {};
    /// Runs the action and reports what it throws. Returns whether it went through.
    bool attempt(const std::function<void()>& action) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Follower {
        QPointer<QWidget> widget;
        unsigned interest;
        unsigned pending;
        std::function<void(unsigned)> update;
    };

    /// Each change gets a number that is never used again.
    struct Revisions {
        int problem = 0;
        int branches = 0;
        int runs = 0;
    };
    /// One for each problem that is opened. Undo does not unsave, so all its steps share it.
    struct Saved {
        QString file;
        Revisions revisions;
    };
    struct Snapshot;
    class Step;

    Snapshot snapshot() const;
    void restore(const Snapshot& snapshot);
    /// Before a change that can no longer fail.
    void beginStep(const QString& name);
    void beginOpening(const Problem& problem);
    void touch(unsigned changes);
    void schedule(qint64 spacing);
    void makeCurrent(const OpenRun& run, bool sameRows);
    void advancePlayback();
    void requestWanted();
    void goOnIfCutShort();

    std::list<Follower> followers_;
    QTimer timer_;
    QElapsedTimer sinceFrame_;
    QElapsedTimer sinceStep_;
    unsigned changes_ = 0;
    SharedStudy ghost_;
    Cursor cursor_;
    Cursor wanted_;
    Pick selected_;
    ViewSettings settings_;
    std::map<const View*, Framing> framings_;
    Look look_;
    QUndoStack history_;
    Revisions revisions_;
    std::shared_ptr<Saved> saved_ = std::make_shared<Saved>();
    int lastRevision_ = 0;
    int pace_ = 2;
    bool hidesFuture_ = false;
    bool paceChosen_ = false;
    bool playing_ = false;
    bool rushing_ = false;  ///< flat out, whatever the pace
    RunSet runs_;           ///< last, so that its threads end before anything that they wake
};

}  // namespace dualscope
