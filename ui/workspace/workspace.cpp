#include "ui/workspace/workspace.h"

#include <QEvent>
#include <QWidget>

#include "solver/methods/methods.h"
#include "solver/support/text.h"
#include "ui/common/widgets.h"

namespace dualscope {
namespace {

constexpr qint64 frameSpacing = 16;
/// A solver that runs flat out has news at any moment, and fewer frames leave it the processor.
constexpr qint64 newsSpacing = 40;

int paceFor(const Problem& problem) {
    const int rows = problem.rowCount();
    return rows <= 16 ? 2 : (rows <= 64 ? 6 : (rows <= 300 ? 9 : 10));
}

std::string framingKey(const View& view) { return "framing " + std::string(view.name); }

}  // namespace

Workspace::Workspace()
    : runs_([this] {
          QMetaObject::invokeMethod(
              this, [this] { schedule(run().trace.empty() ? 0 : newsSpacing); }, Qt::QueuedConnection);
      }) {
    timer_.setSingleShot(true);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Workspace::frame);
    sinceFrame_.start();
    sinceStep_.start();
}

void Workspace::follow(QWidget* widget, unsigned changes, std::function<void(unsigned)> update) {
    followers_.push_back({widget, changes | changed::run | changed::look, changed::anything, std::move(update)});
    widget->installEventFilter(this);
}

bool Workspace::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show) timer_.start(0);
    return false;
}

void Workspace::touch(unsigned changes) {
    changes_ |= changes;
    schedule(frameSpacing);
}

void Workspace::schedule(qint64 spacing) {
    const auto delay = static_cast<int>(std::max<qint64>(0, spacing - sinceFrame_.elapsed()));
    if (!timer_.isActive() || timer_.remainingTime() > delay) timer_.start(delay);
}

void Workspace::frame() {
    timer_.stop();
    sinceFrame_.restart();
    if (runs_.all().empty()) return;
    const bool wasSolving = solving();
    const RunSet::News news = runs_.collect();
    changes_ |= (news.ofCurrent ? changed::data : 0) | (news.ofOthers ? changed::otherRuns : 0) |
                (wasSolving != solving() ? changed::playback : 0);
    if (!news.error.empty()) report(sentence(qt(news.error)), true);
    advancePlayback();
    const unsigned changes = std::exchange(changes_, 0);
    followers_.remove_if([](const Follower& follower) { return follower.widget.isNull(); });
    for (Follower& follower : followers_) {
        follower.pending |= changes & follower.interest;
        if (follower.pending != 0 && follower.widget && follower.widget->isVisible())
            follower.update(std::exchange(follower.pending, 0));
    }
    if (news.moreToDo) schedule(frameSpacing);
}

Scene Workspace::scene() const {
    Scene scene{runs_.current().study, cursor_, selected_, settings_, ghost_, {}, hidesFuture_};
    for (const OpenRun& open : runs_.all())
        if (open.study->run.problem == run().problem) scene.compared.push_back(open.study);
    return scene;
}

void Workspace::makeCurrent(const OpenRun& run, bool sameRows) {
    runs_.makeCurrent(run.study.get());
    cursor_ = wanted_ = {};
    selected_ = {sameRows ? selected_.row : -1};
    const ViewSettings fresh = settingsFor(*run.study->run.problem);
    if (!sameRows) settings_ = {settings_.bySeconds, false, settings_.heat, fresh.xRow, fresh.yRow};
    framings_.clear();
    playing_ = rushing_ = false;
    touch(changed::anything & ~changed::look);
}

void Workspace::open(Run run, bool play) {
    checkOptions(*run.problem, run.options);
    beginOpening(*run.problem);
    if (!paceChosen_) setPace(paceFor(*run.problem), false);
    const OpenRun& added = runs_.add(std::move(run), {}, 0);
    makeCurrent(added, false);
    runs_.unpinAll();
    ghost_.reset();
    if (play) this->play();
    onWorkChanged();
}

void Workspace::open(Document document) {
    beginOpening(*document.runs.front().run.problem);
    // The first run is made current before the old ones are unpinned and the other new ones are added.
    const auto add = [&](SavedRun& saved) -> OpenRun& {
        return runs_.add(std::move(saved.run), saved.label, std::nullopt);
    };
    makeCurrent(add(document.runs.front()), false);
    runs_.unpinAll();
    runs_.current().pinned = document.runs.front().pinned;
    ghost_.reset();
    const auto stored = [&](const char* key, int standard, int least, int end) {
        for (const auto& [name, text] : document.view)
            if (const auto number = parseInteger(text); name == key && number >= least && number < end)
                return static_cast<int>(*number);
        return standard;
    };
    for (int k = 1; k < countOf(document.runs); ++k) {
        const bool isGhost = k == stored("ghost", -1, 1, countOf(document.runs));
        if (isGhost && !document.runs[k].pinned) {
            ghost_ = std::make_shared<const Study>(std::move(document.runs[k].run), document.runs[k].label);
            continue;
        }
        OpenRun& added = add(document.runs[k]);
        added.pinned = true;
        if (isGhost) ghost_ = added.study;
    }
    const int rows = run().problem->rowCount();
    const int iterations = run().trace.size();
    cursor_ = wanted_ = {stored("iteration", std::max(0, iterations - 1), 0, iterations),
                         static_cast<Phase>(stored("phase", 2, 0, 3))};
    selected_ = {stored("row", -1, 0, rows), stored("column", -1, 0, run().trace.columnCount())};
    settings_ = {stored("seconds", 0, 0, 2) == 1, stored("false-bound", 0, 0, 2) == 1,
                 static_cast<HeatMode>(stored("heat", 0, 0, 3)), stored("x-row", settings_.xRow, 0, rows),
                 stored("y-row", settings_.yRow, 0, rows)};
    for (const View& view : views())
        for (const auto& [key, text] : document.view)
            if (key == framingKey(view)) framings_[&view] = framingFrom(text);
    if (!paceChosen_) setPace(paceFor(*run().problem), false);
    onWorkChanged();
}

Document Workspace::document() const {
    Document document;
    int ghost = -1;
    const auto add = [&](const SharedStudy& study, bool pinned) {
        if (study == ghost_) ghost = countOf(document.runs);
        document.runs.push_back({study->run, study->label, pinned});
    };
    add(runs_.current().study, runs_.current().pinned);
    for (const OpenRun& open : runs_.all())
        if (&open != &runs_.current()) add(open.study, true);
    if (ghost_ && ghost < 0) add(ghost_, false);
    for (const auto& [key, number] : {std::pair("iteration", cursor_.iteration),
                                      {"phase", static_cast<int>(cursor_.phase)},
                                      {"row", selected_.row},
                                      {"column", selected_.column},
                                      {"seconds", settings_.bySeconds ? 1 : 0},
                                      {"false-bound", settings_.falseBound ? 1 : 0},
                                      {"heat", static_cast<int>(settings_.heat)},
                                      {"x-row", settings_.xRow},
                                      {"y-row", settings_.yRow},
                                      {"ghost", ghost}})
        document.view.emplace_back(key, std::to_string(number));
    for (const auto& [view, framing] : framings_)
        if (framing != Framing()) document.view.emplace_back(framingKey(*view), framingText(framing));
    return document;
}

void Workspace::restart(SharedProblem problem, Options options) {
    checkOptions(*problem, options);
    if (const CuttingProblem* cutting = problem->cutting())
        std::erase_if(options.ownStart, [&](const Pattern& pattern) {
            return cutting->whyNotAllowed(pattern, options.bounded).has_value();
        });
    const bool isEdit = problem != run().problem;
    beginStep(isEdit ? "edit" : "change of method");
    if (isEdit) revisions_.problem = ++lastRevision_;
    if (options.ownStart != run().options.ownStart) revisions_.runs = ++lastRevision_;
    const bool sameRows = problem->rowCount() == run().problem->rowCount();
    // Who has seen the end wants to see the new end at once; who is watching goes on watching.
    const bool rush = isEdit || (run().outcome && cursor_.iteration + 1 >= run().trace.size()) || rushing_;
    const bool wasPlaying = playing_;
    const OpenRun* known = runs_.pinnedRunOf(problem, options);
    if (known != &runs_.current() && !run().trace.empty()) ghost_ = runs_.current().study;
    makeCurrent(known != nullptr ? *known : runs_.add(Run(std::move(problem), std::move(options)), {}, 0), sameRows);
    if (rush)
        runToEnd();
    else if (wasPlaying)
        play();
    onWorkChanged();
}

void Workspace::openBeside(Run run, std::string label, bool withGhost) {
    checkOptions(*run.problem, run.options);
    const bool isBranch = lastHandPriced(run).has_value();
    beginStep(isBranch ? "branch" : "opening a node");
    runs_.current().pinned = true;
    ghost_ = withGhost ? runs_.current().study : nullptr;
    const int next = run.trace.size();
    makeCurrent(runs_.add(std::move(run), std::move(label), next), withGhost);
    // No other run takes the place of a branch, since solving again would not bring it back.
    runs_.current().pinned = isBranch;
    if (isBranch) revisions_.branches = ++lastRevision_;
    moveTo({next, withGhost ? Phase::Master : Phase::Update});
    onWorkChanged();
}

void Workspace::race(const std::vector<Options>& entrants) {
    const SharedProblem problem = run().problem;
    for (const Options& options : entrants) checkOptions(*problem, options);
    if (entrants.empty()) return;
    beginStep("race");
    revisions_.runs = ++lastRevision_;
    const OpenRun* first = nullptr;
    for (const Options& options : entrants) {
        if (runs_.pinnedRunOf(problem, options) == nullptr)
            runs_.add(Run(problem, options), {}, BackgroundSolve::toTheEnd).pinned = true;
        if (first == nullptr) first = runs_.pinnedRunOf(problem, options);
    }
    if (first == nullptr) return;
    ghost_.reset();
    makeCurrent(*first, true);
    runToEnd();
}

void Workspace::show(const Study* study) {
    for (const OpenRun& open : runs_.all()) {
        if (open.study.get() != study || &open == &runs_.current()) continue;
        runs_.current().pinned = true;  // merely looking at another run loses none
        ghost_.reset();
        makeCurrent(open, open.study->run.problem == run().problem);
        if (solving())
            runToEnd();
        else
            cursor_ = wanted_ = {std::max(0, run().trace.size() - 1), Phase::Update};
        return;
    }
}

void Workspace::pinCurrent() {
    if (runs_.current().pinned) return;
    beginStep("pinning");
    revisions_.runs = ++lastRevision_;
    runs_.current().pinned = true;
    touch(changed::otherRuns);
}

void Workspace::unpin(const std::vector<const Study*>& studies) {
    const auto count = std::count_if(runs_.all().begin(), runs_.all().end(), [&](const OpenRun& open) {
        return open.pinned && std::find(studies.begin(), studies.end(), open.study.get()) != studies.end();
    });
    if (count == 0) return;
    beginStep("unpinning");
    for (const Study* study : studies) runs_.unpin(study);
    touch(changed::otherRuns);
    report(qt(counted(static_cast<int>(count), "run")) + " unpinned. Ctrl+Z undoes it.", false);
    onWorkChanged();
}

void Workspace::pick(const Pick& pick) {
    if (pick.iteration >= 0) moveTo({std::min(pick.iteration, std::max(0, run().trace.size() - 1)), Phase::Update});
    const Pick part{pick.row, pick.column};
    if (part != Pick()) select(part == selected_ && pick.iteration < 0 ? Pick() : part);
}

void Workspace::select(const Pick& pick) {
    // A click may come from a figure that still shows the run before.
    selected_ = {pick.row < run().problem->rowCount() ? pick.row : -1,
                 pick.column < run().trace.columnCount() ? pick.column : -1};
    touch(changed::selection);
}

void Workspace::setSettings(const ViewSettings& settings) {
    settings_ = settings;
    touch(changed::settings);
}

void Workspace::setHidesFuture(bool hides) {
    if (std::exchange(hidesFuture_, hides) != hides) touch(changed::settings | changed::playback);
}

Framing Workspace::framing(const View& view) const {
    const auto found = framings_.find(&view);
    return found == framings_.end() ? Framing() : found->second;
}

void Workspace::setLook(const Look& look) {
    look_ = look;
    dressApplication(look);
    touch(changed::look);
}

bool Workspace::attempt(const std::function<void()>& action) const {
    try {
        action();
        return true;
    } catch (const std::exception& error) {
        report(qt(error.what()), true);
        return false;
    }
}

}  // namespace dualscope
