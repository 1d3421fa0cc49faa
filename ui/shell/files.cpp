#include "ui/shell/files.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>
#include <QUrl>

#include "solver/formats/bpplib.h"
#include "solver/formats/decoding.h"
#include "solver/formats/examples.h"
#include "solver/formats/problem_json.h"
#include "solver/methods/methods.h"
#include "solver/model/limits.h"
#include "solver/support/files.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/lesson_panel.h"

namespace dualscope {
namespace {

void remember(const QString& path) {
    if (path.isEmpty() || path.startsWith(qt(examplePrefix))) return;
    rememberFolderOf(path);
    QSettings settings;
    QStringList recent = settings.value("recent").toStringList();
    recent.removeAll(QFileInfo(path).absoluteFilePath());
    recent.prepend(QFileInfo(path).absoluteFilePath());
    settings.setValue("recent", QStringList(recent.mid(0, 10)));
}

}  // namespace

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
    whenSafe([=, this] { workspace_.attempt([&] { openNow(path, words); }); });
}

void Files::openNow(const QString& path, const OptionWords& words) {
    const std::string file = path.toStdString();
    if (path.endsWith(".lesson", Qt::CaseInsensitive)) {
        onLesson(lessonFrom(readFile(file, limits::inputBytes), file));
        return remember(path);
    }
    const Request request = requestOf(words);
    std::optional<Sheet> sheet = sheetIn(file, request.settings.import);
    if (sheet && request.settings.stocks.empty()) return import(std::move(*sheet), request, path);
    try {
        Loaded loaded = loadWith(file, words);
        if (loaded.saved) {
            workspace_.open(*loaded.saved);
            workspace_.setFile(QFileInfo(path).absoluteFilePath());
            editor_.startAfresh();
            onOpened();
            restoreArrangement(*loaded.saved);
        } else {
            const bool hasOwnOptions = !words.empty() || (path.endsWith(".json", Qt::CaseInsensitive));
            start(loaded.problem, hasOwnOptions ? loaded.options : withPresentMethod(loaded.options, *loaded.problem),
                  false);
        }
        workspace_.report(loaded.blocksGuessed ? "There is no .dec file, so the blocks are a first guess. Tick the "
                                                 "linking rows on the left to change them."
                                               : qt(notesText(loaded.notes)),
                          false);
        remember(path);
    } catch (const Ambiguity&) {
        import(std::move(sheet.value()), request, path);
    }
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
                "All that DualScope opens (*.txt *.bpp *.csv *.tsv *.xlsx *.json *.lp *.mps *.dualscope *.lesson);;All "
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

bool Files::write(const QString& path, const std::function<std::string()>& bytes) {
    if (!workspace_.attempt([&] { writeFile(path.toStdString(), bytes()); })) return false;
    editor_.markSaved();
    remember(path);
    workspace_.report("Saved " + path, false);
    return true;
}

void Files::writeRun(const QString& path, const std::function<void()>& then) {
    if (!write(path, [this] { return runBytes(); })) return;
    workspace_.setFile(path);
    workspace_.markBranchesSaved();
    if (then) then();
}

std::string Files::runBytes() const {
    Document document = workspace_.document();
    storeArrangement(document);
    return runFileBytes(document);
}

void Files::saveRun(const std::function<void()>& then) {
    workspace_.file().isEmpty() ? askToSaveRun(then) : writeRun(workspace_.file(), then);
}

void Files::askToSaveRun(const std::function<void()>& then) {
    askWhereToSave(window_, "Save as", qt(workspace_.run().problem->name()), "DualScope run (*.dualscope)",
                   [this, then](const QString& path) { writeRun(path, then); });
}

void Files::askToSaveProblem(const std::function<void()>& then) {
    const Run& run = workspace_.run();
    const CuttingProblem* cutting = run.problem->cutting();
    if (cutting == nullptr || cutting->rules() != BranchRules()) return askToSaveRun(then);
    const ProblemFile problem{run.problem->name(), cutting->order(), run.options};
    const bool named = problem.order.hasNames();
    const QString plain =
        whyNotBpplib(problem.order) ? "" : (named ? ";;BPPLIB, without the names (*.txt)" : ";;BPPLIB (*.txt)");
    askWhereToSave(
        window_, "Save as", qt(problem.name), "DualScope problem (*.json)" + plain, [=, this](const QString& path) {
            const bool bpplib = path.endsWith(".txt", Qt::CaseInsensitive);
            if (write(path, [&] { return bpplib ? bpplibText(problem.order) : problemJson(problem); }) && then) then();
        });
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
