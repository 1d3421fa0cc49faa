#pragma once

#include <QLabel>
#include <QPushButton>
#include <QWidget>
#include <functional>
#include <optional>
#include <vector>

#include "solver/lessons/marking.h"
#include "ui/course/step_run.h"

namespace dualscope {

class QuestionBox;

/// The band under the stage that plays a lesson: each step solves its run, sets the stage and checks an answer. A
/// recap follows the last step.
class LessonPlayer : public QWidget {
public:
    explicit LessonPlayer(Workspace& workspace);

    void start(Lesson lesson, int step = 0);

    void stop();
    /// As a clicker does: shows the answer to an open question, and else goes on.
    void forward();
    void back();

    const Lesson& lesson() const { return lesson_; }
    /// Null until the step's run has ended, and in the recap.
    const LiveStep* live() const { return live_ ? &*live_ : nullptr; }

    std::function<void()> onOverview;
    std::function<void()> onClose;
    /// Asks for the lesson that follows in the course.
    std::function<void(const Lesson&)> onNextLesson;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool inRecap() const { return step_ == countOf(lesson_.steps); }
    bool asking() const { return live_ && live_->step.task != StepTask::None && !answered_; }
    /// Null outside the course, and at its end.
    const Lesson* following() const;

    void goTo(int step);
    void goOn();
    void showWhenSolved();
    void showRecap();
    void showHeading();
    void setStage(const Attempt& work);
    void check(const Attempt& given);
    void reveal();
    void settle(const Attempt& work, const QString& lead, const std::string& reason);
    void say(const QString& lead, Ink ink, const std::string& text);
    void dress();

    Workspace& workspace_;
    StepRun run_;
    std::vector<Lesson> course_;
    Lesson lesson_;
    int place_ = -1;  ///< in the course
    int step_ = 0;
    bool answered_ = false;
    std::optional<LiveStep> live_;
    bool waiting_ = false;

    QLabel *heading_, *dots_, *text_, *reply_;
    QuestionBox* question_;
    QPushButton *back_, *next_;
};

}  // namespace dualscope
