#include <QLineEdit>

#include "tests/ui/window_fixture.h"
#include "ui/panels/lesson_panel.h"

namespace dualscope {

class Lessons : public Window {
protected:
    void expectReply(bool right) {
        EXPECT_TRUE(label("Reply").starts_with(right ? "Right." : "Not quite.")) << label("Reply");
        EXPECT_EQ(control<QAbstractButton>("Next").isEnabled(), right);
    }

    void type(double answer, bool right) {
        auto& field = control<QLineEdit>("Your answer");
        field.setText(qt(Cell(answer).text(2)));
        QTest::keyClick(&field, Qt::Key_Return);
        expectReply(right);
    }

    void play(const Lesson& lesson) {
        int questions = 0;
        for (const LessonStep& step : lesson.steps) {
            SCOPED_TRACE(lesson.title + ": " + step.title);
            waitFor([&] { return !workspace().solving(); });
            ASSERT_NE(window_->lessonPanel().live(), nullptr) << label("Reply");
            const LiveStep live = *window_->lessonPanel().live();
            EXPECT_EQ(workspace().cursor(), live.cursor);
            questions += step.question.empty() ? 0 : 1;
            if (live.answer) type(*live.answer + 0.1, false);
            if (live.answer) type(*live.answer, true);
            for (const bool right : {false, true}) {
                for (const Choice& choice : live.step.choices) {
                    if (choice.right != right) continue;
                    click(qt(choice.text));
                    expectReply(right);
                }
            }
            // Return goes on, but not the one that has just checked an answer.
            EXPECT_EQ(window_->lessonPanel().live()->step.title, live.step.title);
            QTest::keyClick(&control<QAbstractButton>("Next"), Qt::Key_Return);
        }
        EXPECT_GT(questions, 0);
        EXPECT_FALSE(window_->lessonPanel().isVisible());
    }
};

TEST_F(Lessons, EachIsPlayedToItsEnd) {
    const std::vector<Lesson> lessons = builtInLessons();
    ASSERT_EQ(lessons.size(), 16U);
    for (const Lesson& lesson : lessons) {
        window_->startLesson(lesson);
        play(lesson);
    }
}

TEST_F(Lessons, ALecturersOwnFileOpensWithItsInstance) {
    window_->files().open(qt(fixture("saved/lesson-v1.lesson")));
    play(lessonFrom(contentOf(fixture("saved/lesson-v1.lesson")), "own"));
    EXPECT_EQ(shown().problem->name(), "workshop");
    window_->files().open(qt(scratch_.write("broken.lesson", "DualScope lesson 1\ntitle: T\n## S\nview: nope\n")));
    EXPECT_TRUE(contains(label("Message"), "broken.lesson, line 4"));
}

// The lessons' texts claim these things of their runs.
TEST_F(Lessons, WhatTheyClaimIsTrue) {
    const auto iterations = [](const char* options) {
        return solveFile("example:uniform-40", options).outcome->lastIteration;
    };
    for (const char* options : {"method=mcg", "method=wentges", "dual-cuts"})
        EXPECT_LT(iterations(options), iterations("")) << options;
    const Solved packing = solveFile("example:triplets-60", "start=ffd");
    EXPECT_NEAR(*packing.trace[28].rmpValue, *packing.trace[4].rmpValue, 1e-9);
    const Solved chvatal = solveFile("example:chvatal");
    EXPECT_GT(*falseBound(chvatal.trace[0]), 452.25);
    EXPECT_TRUE(solveFile("example:two-widths", "method=wentges smoothing=0.5").trace[2].priced.at(0).misPrice);
    const Solved boxed = solveFile("example:two-widths", "method=boxstep");
    EXPECT_NEAR((*boxed.trace[1].duals)[1],
                (*boxed.trace[1].stabiliser.centre)[1] + boxed.trace[1].stabiliser.boxes[0].radius, 1e-9);
}

}  // namespace dualscope
