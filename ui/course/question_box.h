#pragma once

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QWidget>
#include <functional>

#include "solver/lessons/marking.h"

namespace dualscope {

/// A step's question, with a field, choices or a button to answer it.
class QuestionBox : public QWidget {
public:
    QuestionBox();

    void ask(const LessonStep& step);

    void check();
    /// Leaves only the question.
    void settle();

    /// With what was typed or chosen here.
    std::function<void(const Attempt&)> onAttempt;
    std::function<void()> onGiveUp;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrangeChoices();

    QLabel* question_;
    QLineEdit* field_ = new QLineEdit;
    QPushButton *check_, *reveal_;
    QWidget* choices_ = new QWidget;
};

}  // namespace dualscope
