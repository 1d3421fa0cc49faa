#include "ui/course/progress.h"

#include <QSettings>
#include <QUrl>
#include <algorithm>

#include "ui/common/widgets.h"

namespace dualscope {
namespace {

QString progressKey(const Lesson& lesson, const char* field) {
    return "course/" + QString::fromLatin1(QUrl::toPercentEncoding(qt(lesson.file))) + "/" + field;
}

}  // namespace

LessonProgress progressIn(const Lesson& lesson) {
    const QSettings settings;
    return {std::clamp(settings.value(progressKey(lesson, "step")).toInt(), 0, countOf(lesson.steps) - 1),
            settings.value(progressKey(lesson, "done")).toBool()};
}

void remember(const Lesson& lesson, const LessonProgress& progress) {
    QSettings settings;
    settings.setValue(progressKey(lesson, "step"), progress.step);
    settings.setValue(progressKey(lesson, "done"), progress.done);
}

}  // namespace dualscope
