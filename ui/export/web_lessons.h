#pragma once

#include <QString>
#include <QStringList>
#include <string>

#include "solver/lessons/lesson.h"
#include "ui/common/background_task.h"

namespace dualscope {

/// One page that needs no other file. It holds pictures and answers, and no solver. Throws InputError.
std::string lessonHtml(const Lesson& lesson, Progress& progress = Progress::unwatched());

/// A page for each built-in lesson, and then index.html.
QStringList coursePaths(const QString& folder);
/// A stop or a read-only file leaves all of them as they were.
void exportCourse(const QString& folder, Progress& progress = Progress::unwatched());

}  // namespace dualscope
