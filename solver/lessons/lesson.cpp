#include "solver/lessons/lesson.h"

#include <algorithm>
#include <filesystem>

#include "solver/files/decoding.h"
#include "solver/files/load_words.h"
#include "solver/files/measure.h"
#include "solver/lessons/quantities.h"
#include "solver/methods/methods.h"
#include "solver/problems/kind.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

constexpr std::string_view firstLine = "dualscope lesson ";

class LessonReader {
public:
    LessonReader(const std::string& file, const std::function<bool(std::string_view)>& isView) : isView_(isView) {
        lesson_.file = file;
    }

    void readLine(const Line& line, bool afterBlank) {
        if (line.text.starts_with("##")) {
            const LessonStep& before = step();
            LessonStep next{
                line.number, std::string(trimmed(line.text.substr(2))), {}, before.problem, before.options, before.at,
                before.phase};
            lesson_.steps.push_back(std::move(next));
            return;
        }
        if (line.text.starts_with('#')) return;
        checkPlaceholders(std::string(line.text));
        const std::string_view key = line.text.substr(0, line.text.find(':'));
        const bool isKey = key.size() < line.text.size() && !key.empty() &&
                           key.find_first_not_of("abcdefghijklmnopqrstuvwxyz-") == std::string_view::npos;
        if (isKey) return set(key, std::string(trimmed(line.text.substr(key.size() + 1))));
        if (lesson_.steps.empty()) throw InputError("text must stand in a step; open one with ## and its title");
        std::string& text = step().text;
        text += (text.empty() ? "" : (afterBlank ? "\n\n" : " ")) + std::string(line.text);
    }

    Lesson finish(int lastLine) {
        if (lesson_.title.empty()) throw InputError(lesson_.file, 1, "the lesson has no \"title:\"");
        if (lesson_.steps.empty())
            throw InputError(lesson_.file, lastLine, "the lesson has no step; open one with ## and its title");
        for (const LessonStep& made : lesson_.steps) {
            const auto requireThat = [&](bool condition, const char* cause) {
                if (!condition) throw InputError(lesson_.file, made.line, cause);
            };
            const bool anyRight = std::any_of(made.choices.begin(), made.choices.end(),
                                              [](const Choice& choice) { return choice.right; });
            requireThat(!made.problem.empty(), "this step has no \"problem:\", and none comes before it");
            requireThat(made.answer.empty() || made.choices.empty(), "this step has both an \"answer:\" and choices");
            requireThat(made.question.empty() || !made.answer.empty() || anyRight,
                        "this step's question needs an \"answer:\" or a \"right:\" choice");
            requireThat(!made.question.empty() || (made.answer.empty() && made.choices.empty()),
                        "this step has an answer but no \"ask:\"");
        }
        return std::move(lesson_);
    }

private:
    LessonStep& step() { return lesson_.steps.empty() ? opening_ : lesson_.steps.back(); }

    void setPlace(const std::string& value) {
        const auto parts = words(value);
        const auto phase = parts.empty() ? std::nullopt : valueNamed<Phase>(parts.back(), phaseNames);
        step().phase = phase.value_or(Phase::Update);
        const std::string formula(
            trimmed(std::string_view(value).substr(0, value.size() - (phase ? parts.back().size() : 0))));
        checkFormula(step().at = formula == "end" ? "last_iteration" : formula);
    }

    void setOptions(const std::string& value) {
        step().options.clear();
        for (const std::string_view word : words(value)) {
            const auto equals = word.find('=');
            step().options.emplace_back(word.substr(0, equals),
                                        equals == std::string_view::npos ? "true" : word.substr(equals + 1));
        }
        withWords({}, requestOf(step().options).options);
    }

    void set(std::string_view key, const std::string& value) {
        if (key == "title")
            lesson_.title = value;
        else if (key == "problem")
            step().problem = value.starts_with(examplePrefix)
                                 ? value
                                 : (std::filesystem::path(lesson_.file).parent_path() / value).string();
        else if (key == "options")
            setOptions(value);
        else if (key == "at")
            setPlace(value);
        else if (lesson_.steps.empty())
            throw InputError(cited(key) +
                             " cannot stand before the first step; only title, problem, options and at can");
        else if (key == "view")
            step().view = isView_(value) ? value : throw InputError("there is no view " + cited(value));
        else if (key == "select")
            step().item = static_cast<int>(Parameter{"select", "", "", 1, 1e6, 1, true}.parse(value)) - 1;
        else if (key == "show")
            step().falseBound = value == "false-bound" ? true : throw InputError("\"show:\" takes false-bound");
        else if (key == "ask")
            step().question = value;
        else if (key == "answer")
            checkFormula(step().answer = value);
        else if (key == "hint")
            step().hint = value;
        else if (key == "because")
            step().because = value;
        else if (key == "right" || key == "wrong")
            addChoice(value, key == "right");
        else
            throw InputError("there is no key " + cited(key) +
                             "; a line of text must not begin with a lower-case word and a colon");
    }

    void addChoice(const std::string& value, bool right) {
        const auto bar = std::min(value.find('|'), value.size());
        step().choices.push_back({std::string(trimmed(value.substr(0, bar))),
                                  std::string(trimmed(value.substr(std::min(bar + 1, value.size())))), right});
    }

    const std::function<bool(std::string_view)>& isView_;
    Lesson lesson_;
    LessonStep opening_;
};

}  // namespace

Lesson readLesson(std::string_view bytes, const std::string& file,
                  const std::function<bool(std::string_view)>& isView) {
    const std::string text = withPlainSpaces(decode(bytes, file).text);
    const std::vector<Line> lines = nonBlankLines(text);
    if (lines.empty() || !lowerCase(lines[0].text).starts_with(firstLine))
        throw InputError(file, 1, "a lesson begins with the line \"DualScope lesson 1\"");
    if (trimmed(lines[0].text.substr(firstLine.size())) != "1")
        throw InputError(file, lines[0].number,
                         "this DualScope reads lessons of version 1 only; this one may need a newer one");
    LessonReader reader(file, isView);
    for (std::size_t k = 1; k < lines.size(); ++k) {
        try {
            reader.readLine(lines[k], lines[k].number > lines[k - 1].number + 1);
        } catch (const InputError& error) {
            throw InputError(file, lines[k].number, error.what());
        }
    }
    return reader.finish(lines.back().number);
}

bool LiveStep::accepts(std::string_view typed) const {
    const auto measure = Measure::read({std::string(trimmed(typed))});
    if (!answer || !measure) return false;
    const auto near = [&](const std::optional<Rational>& value) {
        return value && std::abs(value->toDouble() - *answer) <= std::min(0.0051, 0.02 * std::abs(*answer)) + 1e-7;
    };
    return near(measure->withPoint) || near(measure->withComma);
}

LiveStep liveStep(const Lesson& lesson, int step, const Run& run) {
    LiveStep live{{}, lesson.steps[step], {}};
    try {
        if (run.trace.empty()) throw InputError("its run has no iteration");
        const double iteration = evaluate(live.step.at, run, 0);
        if (!(iteration >= 0 && iteration < run.trace.size()))
            throw InputError("the run has no iteration " + shortNumber(iteration) + "; its last is " +
                             std::to_string(run.trace.size() - 1));
        if (live.step.item >= run.problem->rowCount())
            throw InputError("the problem has no item " + std::to_string(live.step.item + 1));
        live.cursor = {static_cast<int>(iteration), live.step.phase};
        std::vector<std::string*> texts{&live.step.title, &live.step.text, &live.step.question, &live.step.hint,
                                        &live.step.because};
        for (Choice& choice : live.step.choices) texts.insert(texts.end(), {&choice.text, &choice.reply});
        for (std::string* text : texts) *text = filledIn(*text, run, live.cursor.iteration);
        if (!live.step.answer.empty()) live.answer = evaluate(live.step.answer, run, live.cursor.iteration);
    } catch (const InputError& error) {
        throw InputError(lesson.file, live.step.line, error.what());
    }
    return live;
}

}  // namespace dualscope
