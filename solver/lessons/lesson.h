#pragma once

#include <functional>
#include <string>
#include <vector>

#include "solver/analysis/standing.h"
#include "solver/run/option_text.h"

namespace dualscope {

struct Choice {
    std::string text;
    std::string reply;
    bool right = false;
};

struct LessonStep {
    int line = 0;
    std::string title;
    std::string text;
    /// The run that it shows. These carry over from the step before.
    std::string problem;
    OptionWords options;
    /// A formula for the iteration.
    std::string at = "0";
    Phase phase = Phase::Update;
    std::string view;
    int item = -1;
    bool falseBound = false;

    std::string question;
    std::string answer;  ///< a formula, unless there are choices
    std::vector<Choice> choices;
    std::string hint;
    std::string because;
};

struct Lesson {
    std::string file;
    std::string title;
    std::vector<LessonStep> steps;
};

/// The format is described in docs/lessons.md. Throws InputError with the line.
Lesson readLesson(std::string_view bytes, const std::string& file, const std::function<bool(std::string_view)>& isView);

/// A step as it reads for one run.
struct LiveStep {
    Cursor cursor;
    LessonStep step;  ///< with its placeholders filled in
    std::optional<double> answer;

    /// A typed number is right if it agrees to two decimals, and to 2% when it is small.
    bool accepts(std::string_view typed) const;
};

/// The run must have ended. Throws InputError with the step's line.
LiveStep liveStep(const Lesson& lesson, int step, const Run& run);

}  // namespace dualscope
