#include "ui/course/question_box.h"

#include <QBoxLayout>

#include "ui/common/glossary_text.h"
#include "ui/common/widgets.h"

namespace dualscope {

QuestionBox::QuestionBox()
    : question_(explainingWords(makeLabel({}, "strong", true))),
      check_(makeButton("Check", "Check your answer", [this] { check(); })),
      reveal_(makeButton("Show me", "Show the answer (Page Down)", [this] { onGiveUp(); })) {
    question_->setAccessibleName("Question");
    described(field_, "Your answer", "A fraction such as 7/2, or a number with two decimals")
        ->setPlaceholderText("answer");
    field_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    new QHBoxLayout(choices_);
    choices_->layout()->setContentsMargins(0, 0, 0, 0);
    choices_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* line = rowOf({question_, field_, check_, reveal_});
    line->setStretch(0, 1);
    QVBoxLayout* layout = columnIn(this, 0, 4);
    layout->addLayout(line);
    layout->addWidget(choices_);
}

void QuestionBox::ask(const LessonStep& step) {
    question_->setText(withGlossary(step.question, true));
    field_->clear();
    field_->setFixedWidth(field_->fontMetrics().horizontalAdvance("−0000.0000"));
    field_->setVisible(step.task == StepTask::Number);
    check_->setVisible(step.task != StepTask::Choose);
    reveal_->show();
    // No choice gets the focus, which would look like a hint.
    setFocusProxy(step.task == StepTask::Number ? field_ : nullptr);
    qDeleteAll(choices_->findChildren<QPushButton*>());
    choices_->setVisible(step.task == StepTask::Choose);
    for (int k = 0; k < countOf(step.choices); ++k) {
        QPushButton* button = makeButton(literal(qt(step.choices[k].text)), "Choose this answer", [this, k] {
            Attempt attempt;
            attempt.choice = k;
            onAttempt(attempt);
        });
        button->setAccessibleName(qt(step.choices[k].text));
        button->setFocusPolicy(Qt::TabFocus);
        choices_->layout()->addWidget(button);
        button->show();
    }
    arrangeChoices();
}

void QuestionBox::check() {
    if (check_->isHidden()) return;
    Attempt attempt;
    attempt.typed = field_->text().toStdString();
    onAttempt(attempt);
}

/// Side by side if they fit, and else one below the other.
void QuestionBox::arrangeChoices() {
    int needed = 0;
    for (const QPushButton* button : choices_->findChildren<QPushButton*>())
        needed += button->sizeHint().width() + choices_->layout()->spacing();
    static_cast<QBoxLayout*>(choices_->layout())
        ->setDirection(needed <= width() ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
}

void QuestionBox::resizeEvent(QResizeEvent* /*event*/) { arrangeChoices(); }

void QuestionBox::settle() {
    for (QWidget* control : std::initializer_list<QWidget*>{field_, check_, reveal_, choices_}) control->hide();
}

}  // namespace dualscope
