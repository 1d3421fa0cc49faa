#include <QLineEdit>
#include <QTabWidget>

#include "tests/ui/window_fixture.h"

namespace dualscope {

TEST_F(Window, ASecondExperimentKeepsTheFirstWhichOpensAgain) {
    const auto runWith = [&](const char* columns) {
        control<QLineEdit>("n").setText(columns);
        click("Run the experiment");
        waitFor([&] { return control<QAbstractButton>("Run the experiment").text() != "Cancel"; });
    };
    const auto columnsOnShow = [&] {
        control<QTabWidget>("Tables").setCurrentIndex(3);
        return cell("Runs", 1, 3);
    };
    press(Qt::Key_4, Qt::ControlModifier);
    control<QLineEdit>("Results folder").setText(qt(scratch_ / "out"));
    control<QLineEdit>("α").setText("0.5");
    runWith("3");
    const std::string firstTable = contentOf(scratch_ / "out/runs.csv");
    runWith("4");
    EXPECT_EQ(contentOf(scratch_ / "out/runs.csv"), firstTable);
    EXPECT_TRUE(contains(contentOf(scratch_ / "out 2/runs.csv"), "mcg,4,0.5,optimal"));
    EXPECT_EQ(columnsOnShow(), "4");

    QTest::keyClick(&control<QComboBox>("Experiment on show"), Qt::Key_Down);
    settle();
    EXPECT_EQ(columnsOnShow(), "3");

    window_ = std::make_unique<MainWindow>();
    window_->openFirstRun();
    window_->show();
    press(Qt::Key_4, Qt::ControlModifier);
    EXPECT_EQ(control<QComboBox>("Experiment on show").count(), 2);
    click("Open an experiment");
    giveFileName(scratch_ / "out 2");
    EXPECT_EQ(columnsOnShow(), "4");
}

}  // namespace dualscope
