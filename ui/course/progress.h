#pragma once

#include "solver/lessons/lesson.h"

namespace dualscope {

/// How far the student has come in a lesson. It is kept in the user's settings.
struct LessonProgress {
    int step = 0;  ///< where they left it
    bool done = false;
};

LessonProgress progressIn(const Lesson& lesson);
void remember(const Lesson& lesson, const LessonProgress& progress);

}  // namespace dualscope
