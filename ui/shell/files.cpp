#include "ui/shell/files.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>
#include <QUrl>

#include "solver/formats/decoding.h"
#include "solver/formats/examples.h"
#include "solver/methods/methods.h"
#include "solver/model/limits.h"
#include "solver/support/files.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/lesson_panel.h"

namespace dualscope {

/// What a file turned out to be: a lesson, a problem or run, or else cells that the user has to explain.
struct Files::Contents {
    Contents(const QString& name, const OptionWords& words)
        : path(name), hasOwnOptions(!words.empty() || name.endsWith(".json", Qt::CaseInsensitive)) {
        const std::string file = path.toStdString();
        if (path.endsWith(".lesson", Qt::CaseInsensitive)) {
            lesson = lessonFrom(readFile(file, limits::inputBytes), file);
            return;
        }
        request = requestOf(words);
        sheet = sheetIn(file, request.settings.import);
        if (sheet && request.settings.stocks.empty()) return;
        try {
            loaded = loadWith(file, words);
        } catch (const Ambiguity&) {
            if (!sheet) throw;
        }
    }

    QString path;
    bool hasOwnOptions;
    Request request;
    std::optional<Lesson> lesson;
    std::optional<Loaded> loaded;
    std::optional<Sheet> sheet;
};

void Files::remember(const QString& path) {
    if (path.isEmpty() || path.startsWith(qt(examplePrefix))) return;
    rememberFolderOf(path);
    QSettings settings;
    QStringList recent = settings.value("recent").toStringList();
    recent.removeAll(QFileInfo(path).absoluteFilePath());
    recent.prepend(QFileInfo(path).absoluteFilePath());
    settings.setValue("recent", QStringList(recent.mid(0, 10)));
}

Files::Revision Files::revision() const {
    Revision studies;
    for (const OpenRun& open : workspace_.runs().all()) studies.push_back(open.study);
    return studies;
}

Options Files::withPresentMethod(Options options, const Problem& problem) const {
    if (workspace_.runs().all().empty() || options.method != Options().method) return options;
    const Options& present = workspace_.run().options;
    if (problem.blocks() && methodNamed(present.method).cuttingOnly) return options;
    options.method = present.method;
    options.parameters = present.parameters;
    return options;
}

void Files::start(const SharedProblem& problem, Options options, bool unsaved) {
    workspace_.open(Run(problem, std::move(options)));
    editor_.startAfresh(unsaved);
    workspace_.report({}, false);
    onOpened();
}

void Files::open(const QString& path, const OptionWords& words) {
    whenSafe([=, this] { reading_ = BackgroundTask::start(window_, readingOf(path, words)); });
}

void Files::openFirst(const QString& path, const OptionWords& words, const std::function<void()>& standIn) {
    const auto fill = [this, standIn] {
        if (workspace_.runs().all().empty()) standIn();
    };
    Task task = readingOf(path, words);
    task.failed = [fill, report = task.failed](const QString& message) {
        fill();
        report(message);
    };
    constexpr std::chrono::milliseconds shortWait{400};  // rather than show the stand-in for an instant
    reading_ = BackgroundTask::start(window_, std::move(task), std::max(shortWait, BackgroundTask::patience));
    fill();
}

Task Files::readingOf(const QString& path, const OptionWords& words) {
    if (reading_) reading_->cancel();
    const auto read = [this, path, words, before = revision()](Progress&) -> Task::Finish {
        return [this, before, contents = std::make_shared<Contents>(path, words)] {
            if (revision() == before) return show(std::move(*contents));
            // The user has worked on since being asked.
            whenSafe([this, contents] { workspace_.attempt([&] { show(std::move(*contents)); }); });
        };
    };
    return {"Reading " + QFileInfo(path).fileName(), read,
            [this](const QString& why) { workspace_.report(why, true); }};
}

void Files::openNow(const QString& path, const OptionWords& words) { show(Contents(path, words)); }

void Files::show(Contents contents) {
    const QString& path = contents.path;
    if (contents.lesson) {
        onLesson(std::move(*contents.lesson));
        return remember(path);
    }
    if (!contents.loaded) return import(std::move(contents.sheet).value_or(Sheet()), contents.request, path);
    const Loaded& loaded = *contents.loaded;
    if (loaded.saved) {
        workspace_.open(*loaded.saved);
        workspace_.setFile(QFileInfo(path).absoluteFilePath());
        editor_.startAfresh();
        onOpened();
        restoreArrangement(*loaded.saved);
    } else {
        start(loaded.problem,
              contents.hasOwnOptions ? loaded.options : withPresentMethod(loaded.options, *loaded.problem), false);
    }
    std::vector<std::string> notes = loaded.notes;
    // The last note names the command line's remedy.
    if (loaded.blocksGuessed)
        notes.back() =
            "there is no .dec file, so the blocks are a first guess. Tick the linking rows on the left to change them";
    workspace_.report(qt(notesText(notes)), false);
    remember(path);
}

void Files::import(Sheet sheet, const Request& request, const QString& path) {
    if (sheet.rows.empty()) throw InputError(sheet.file, 1, "the file is empty");
    const LoadSettings& given = request.settings;
    Order stock{{}, given.stocks, given.kerf.value_or(0), given.trim.value_or(0), given.maxPieces.value_or(0)};
    openImportDialog(
        window_, std::move(sheet), given.import, std::move(stock), workspace_.look(),
        [this, path, words = request.options](const SharedProblem& problem) {
            // The stock was typed in, and is in no file yet.
            if (workspace_.attempt([&] { start(problem, withWords(withPresentMethod({}, *problem), words), true); }))
                remember(path);
        });
}

void Files::askToOpen() {
    askForFiles(window_, "Open",
                "All that DualScope opens (*.txt *.bpp *.dat *.vbp *.gz *.csv *.tsv *.xlsx *.json *.lp *.mps "
                "*.dualscope *.lesson);;All "
                "files (*)",
                [this](const QStringList& paths) { open(paths.front()); });
}

void Files::askToGenerate() {
    whenSafe([this] {
        openGenerateDialog(
            window_, [this](const SharedProblem& problem) { start(problem, withPresentMethod({}, *problem), false); });
    });
}

void Files::take(const QMimeData& data) {
    for (const QUrl& url : data.urls())
        if (url.isLocalFile()) return open(url.toLocalFile());
    if (data.text().trimmed().isEmpty())
        return workspace_.report("There are no cells to paste. Copy lengths and quantities from a spreadsheet first.",
                                 true);
    whenSafe([this, text = data.text().toStdString()] {
        workspace_.attempt([&] { import(readDelimited(decode(text, "pasted cells").text, "pasted cells"), {}, {}); });
    });
}

void Files::fillRecent(QMenu& menu) {
    menu.clear();
    for (const QString& path : QSettings().value("recent").toStringList())
        menu.addAction(literal(path), window_, [this, path] { open(path); });
    if (menu.isEmpty()) menu.addAction("No files yet")->setEnabled(false);
}

void Files::whenSafe(const std::function<void()>& then) {
    if (!unsaved()) return then();
    const bool branch = workspace_.hasUnsavedBranch();
    auto* question = new QMessageBox(
        QMessageBox::Question, "Unsaved work",
        branch ? "The branch with your own pattern is not saved." : "The problem has edits that are not saved.",
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    question->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(question, &QDialog::finished, window_, [this, then, branch](int answer) {
        if (answer == QMessageBox::Save)
            branch || !workspace_.file().isEmpty() ? saveRun(then) : askToSaveProblem(then);
        if (answer == QMessageBox::Discard) then();
    });
    question->open();
}

}  // namespace dualscope
