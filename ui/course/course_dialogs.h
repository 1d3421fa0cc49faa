#pragma once

#include <QWidget>
#include <functional>

#include "solver/lessons/lesson.h"

namespace dualscope {

/// The course's lessons with the student's progress. `start` gets the chosen one, and the step to go on from.
void openCourseOverview(QWidget* parent, int fontPixels, const std::function<void(const Lesson&, int step)>& start);

void openGlossary(QWidget* parent, int fontPixels);

}  // namespace dualscope
