#include "ui/panels/lesson_panel.h"

#include <QKeyEvent>
#include <QRadioButton>

#include "figures/views.h"
#include "solver/files/load_words.h"
#include "solver/support/embedded.h"
#include "ui/common/widgets.h"
#include "ui/panels/inspector.h"

namespace dualscope {
namespace {

/// A radio button's own text cannot wrap.
class ChoiceLabel : public QLabel {
public:
    ChoiceLabel(const QString& text, QRadioButton* button) : QLabel(text), button_(button) {
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
    }

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { button_->click(); }

private:
    QRadioButton* button_;
};

}  // namespace

Lesson lessonFrom(std::string_view bytes, const std::string& file) {
    return readLesson(bytes, file, [](std::string_view name) {
        return viewNamed(name) != nullptr || valueNamed<int>(name, inspectorTabs);
    });
}

std::vector<Lesson> builtInLessons() {
    std::vector<Lesson> lessons;
    for (const EmbeddedFile& file : embeddedFiles())
        if (file.path.ends_with(".lesson")) lessons.push_back(lessonFrom(file.bytes, std::string(file.path)));
    return lessons;
}

LessonPanel::LessonPanel(Workspace& workspace)
    : workspace_(workspace),
      heading_(makeLabel({}, "heading", true)),
      title_(makeLabel({}, "strong", true)),
      text_(makeLabel({}, "", true)),
      question_(makeLabel({}, "strong", true)),
      reply_(makeLabel({}, "", true)),
      check_(makeButton("Check", "Check your answer against the run", [this] { check(); })),
      reveal_(makeButton("Show the answer", "Give up on this question", [this] { reveal(); })),
      back_(makeButton("Back", "The step before", [this] { goTo(step_ - 1); })),
      next_(makeButton("Next", "The next step",
                       [this] { step_ + 1 < countOf(lesson_.steps) ? goTo(step_ + 1) : onClose(); })) {
    described(answer_, "Your answer", "A number or a fraction; two decimals are enough")
        ->setPlaceholderText("your answer");
    reply_->setAccessibleName("Reply");
    connect(answer_, &QLineEdit::returnPressed, this, [this] {
        justChecked_ = true;
        check();
    });
    connect(chosen_, &QButtonGroup::idClicked, this, [this] { check(); });
    columnIn(choices_, 0, 5);
    auto* content = new QWidget;
    QVBoxLayout* body = columnIn(content, 0, 9);
    for (QWidget* widget : std::initializer_list<QWidget*>{title_, text_, question_, choices_}) body->addWidget(widget);
    body->addLayout(rowOf({answer_, check_}));
    body->addWidget(reply_);
    body->addLayout(rowOf({reveal_, nullptr}));
    body->addStretch();

    QVBoxLayout* layout = columnIn(this, 0, 6);
    QHBoxLayout* top =
        rowOf({heading_, makeToolButton(Glyph::Close, "Leave the lesson", "Leave the lesson", [this] { onClose(); })});
    top->setStretch(0, 1);
    layout->addLayout(top);
    layout->addWidget(inScrollArea(content), 1);
    layout->addLayout(rowOf(
        {back_, makeButton("Show again", "Return to this step's run, iteration and view", [this] { goTo(step_); }),
         next_}));
    workspace.follow(this, changed::data | changed::playback, [this](unsigned) { showWhenSolved(); });
}

void LessonPanel::start(Lesson lesson) {
    lesson_ = std::move(lesson);
    study_.reset();
    goTo(0);
}

void LessonPanel::goTo(int step) {
    step_ = std::clamp(step, 0, countOf(lesson_.steps) - 1);
    const LessonStep& wanted = lesson_.steps[step_];
    live_.reset();
    heading_->setText(qt(lesson_.title).toUpper() + QString(" · %1/%2").arg(step_ + 1).arg(lesson_.steps.size()));
    title_->clear();
    text_->setText("Solving…");
    setFocus();  // before a button that has it is disabled
    back_->setEnabled(step_ > 0);
    next_->setText(step_ + 1 < countOf(lesson_.steps) ? "Next" : "Finish");
    showQuestion();
    try {
        const bool onShow =
            study_ && study_ == workspace_.scene().study &&
            (workspace_.solving() || (study_->run.outcome && study_->run.outcome->status != Status::Cancelled));
        if (!onShow || source_ != std::pair(wanted.problem, wanted.options)) {
            const Loaded loaded = loadWith(wanted.problem, wanted.options);
            // With other options on the same problem, the run before stays as a ghost.
            if (onShow && source_.first == wanted.problem && !requestOf(wanted.options).settings.changesProblem() &&
                !requestOf(source_.second).settings.changesProblem())
                workspace_.restart(study_->run.problem, loaded.options);
            else
                workspace_.open(Run(loaded.problem, loaded.options), false);
            workspace_.playback().runToEnd();
            study_ = workspace_.scene().study;
            source_ = {wanted.problem, wanted.options};
        }
        waiting_ = true;
        showWhenSolved();
    } catch (const InputError& error) {
        text_->clear();
        say(InputError(lesson_.file, wanted.line, error.what()).what(), "bad");
    }
}

void LessonPanel::showWhenSolved() {
    if (!waiting_ || (study_ == workspace_.scene().study && workspace_.solving())) return;
    waiting_ = false;
    text_->clear();
    try {
        if (study_ != workspace_.scene().study)
            throw InputError("Another run has taken this step's place. Press Show again.");
        live_ = liveStep(lesson_, step_, study_->run);
    } catch (const InputError& error) {
        return say(error.what(), "bad");
    }
    const LessonStep& step = live_->step;
    title_->setText(qt(step.title));
    text_->setText(qt(step.text));
    showQuestion();
    ViewSettings settings = settingsFor(*study_->run.problem);
    settings.falseBound = step.falseBound;
    workspace_.view().setSettings(settings);
    workspace_.playback().moveTo(live_->cursor);
    workspace_.view().select({step.item});
    onPoint(step.view);
}

void LessonPanel::showQuestion() {
    const bool asks = live_ && !live_->step.question.empty();
    const bool typed = asks && live_->answer;
    question_->setText(asks ? qt(live_->step.question) : "");
    question_->setVisible(asks);
    answer_->clear();
    answer_->setVisible(typed);
    check_->setVisible(typed);
    reveal_->hide();
    next_->setEnabled(live_ && !asks);
    say("", "");
    qDeleteAll(choices_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    choices_->setVisible(asks && !typed);
    for (int k = 0; asks && k < countOf(live_->step.choices); ++k) {
        const QString text = qt(live_->step.choices[k].text);
        auto* button = described(new QRadioButton, text, "Choose this answer");
        chosen_->addButton(button, k);
        auto* row = new QWidget;
        QHBoxLayout* parts = rowOf({button, new ChoiceLabel(text, button)});
        parts->setStretch(1, 1);
        row->setLayout(parts);
        choices_->layout()->addWidget(row);
    }
    if (typed)
        answer_->setFocus();
    else if (live_)
        (asks ? chosen_->button(0) : static_cast<QAbstractButton*>(next_))->setFocus();
}

void LessonPanel::check() {
    if (!live_ || live_->step.question.empty() || (!live_->answer && chosen_->checkedId() < 0)) return;
    const LessonStep& step = live_->step;
    const Choice choice = live_->answer ? Choice{"", "", live_->accepts(answer_->text().toStdString())}
                                        : step.choices[chosen_->checkedId()];
    const std::string& reason = !choice.reply.empty() ? choice.reply : (choice.right ? step.because : step.hint);
    say((choice.right ? "Right. " : "Not quite. ") + reason, choice.right ? "good" : "bad");
    reveal_->setVisible(!choice.right);
    if (!choice.right) return;
    next_->setEnabled(true);
    next_->setFocus();
}

void LessonPanel::reveal() {
    if (!live_) return;
    const auto& choices = live_->step.choices;
    const auto right = std::find_if(choices.begin(), choices.end(), [](const Choice& choice) { return choice.right; });
    say("The answer: " +
            (right == choices.end() ? priceText(live_->answer.value_or(0)) + ". " : right->text + " " + right->reply) +
            live_->step.because,
        "");
    next_->setEnabled(true);
    next_->setFocus();
    reveal_->hide();
}

void LessonPanel::keyPressEvent(QKeyEvent* event) {
    // Return in the answer's field has just checked it, and the reply must stay to be read.
    if (event->matches(QKeySequence::InsertParagraphSeparator) && !std::exchange(justChecked_, false))
        next_->click();
    else
        QWidget::keyPressEvent(event);
}

void LessonPanel::say(const std::string& text, const char* style) {
    reply_->setText(qt(text));
    restyle(reply_, "objectName", style);
}

}  // namespace dualscope
