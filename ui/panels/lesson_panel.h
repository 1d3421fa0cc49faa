#pragma once

#include <QButtonGroup>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

#include "solver/lessons/lesson.h"
#include "ui/workspace/workspace.h"

namespace dualscope {

/// Reads a lesson whose views must be among this window's. Throws InputError.
Lesson lessonFrom(std::string_view bytes, const std::string& file);
std::vector<Lesson> builtInLessons();

/// Plays a lesson: each step solves its run, moves the cursor, points at a view, and checks an answer.
class LessonPanel : public QWidget {
public:
    explicit LessonPanel(Workspace& workspace);

    void start(Lesson lesson);
    /// Null until the step's run has ended.
    const LiveStep* live() const { return live_ ? &*live_ : nullptr; }

    std::function<void(std::string_view view)> onPoint;
    std::function<void()> onClose;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void goTo(int step);
    void showWhenSolved();
    void showQuestion();
    void check();
    void reveal();
    void say(const std::string& text, const char* style);

    Workspace& workspace_;
    Lesson lesson_;
    int step_ = 0;
    SharedStudy study_;  ///< the run of the step
    std::pair<std::string, OptionWords> source_;
    std::optional<LiveStep> live_;
    bool waiting_ = false;
    bool justChecked_ = false;

    QLabel *heading_, *title_, *text_, *question_, *reply_;
    QLineEdit* answer_ = new QLineEdit;
    QWidget* choices_ = new QWidget;
    QButtonGroup* chosen_ = new QButtonGroup(this);
    QPushButton *check_, *reveal_, *back_, *next_;
};

}  // namespace dualscope
