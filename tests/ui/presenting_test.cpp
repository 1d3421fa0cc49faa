#include <QDir>
#include <QSplitter>
#include <QTextBrowser>

#include "tests/ui/window_fixture.h"
#include "ui/panels/lesson_panel.h"

namespace dualscope {

TEST_F(Window, EveryColumnComesBackAfterPresentingOrALessonFromAnyPage) {
    open("example:chvatal");
    const QSplitter& columns = *window_->findChild<QSplitter*>();
    const QList<int> widths = columns.sizes();
    for (const int page : {1, 2, MainWindow::experimentPage}) {
        window_->showPage(page);
        press(Qt::Key_F5);
        press(Qt::Key_Escape);
        press(Qt::Key_1, Qt::ControlModifier);
        EXPECT_EQ(columns.sizes(), widths) << "presenting from page " << page;

        window_->showPage(page);
        settle();
        window_->startLesson(builtInLessons().front());
        settle();
        EXPECT_EQ(columns.sizes()[2], widths[2]) << "a lesson from page " << page;
        click("Leave the lesson");
        EXPECT_EQ(columns.sizes(), widths);
    }
}

TEST_F(Window, AnAudienceSeesNothingBeyondTheCursor) {
    open("example:chvatal");
    finish();
    const auto points = [&](int series) {
        return window_->explorePage().pane(0).chartWidget().chart().series.at(series).points.size();
    };
    press(Qt::Key_Home);
    EXPECT_EQ(points(0), 3U);
    press(Qt::Key_F5);
    EXPECT_EQ(std::pair(points(0), points(1)), std::pair(1UL, 0UL)) << "a value, and no bound before pricing";
    EXPECT_EQ(label("State"), "");
    press(Qt::Key_PageDown);
    EXPECT_EQ(std::pair(points(0), points(1)), std::pair(1UL, 1UL));
    press(Qt::Key_Escape);
    EXPECT_EQ(std::pair(points(0), points(1)), std::pair(3UL, 3UL));
}

TEST_F(Window, APresentedLessonShowsTheTabThatItPointsAt) {
    press(Qt::Key_F5);
    window_->startLesson(lessonFrom(
        "DualScope lesson 1\ntitle: T\nproblem: example:chvatal\n## S\nat: 0\nview: duals-table\nLook.\n", "t.lesson"));
    waitFor([&] { return !workspace().solving(); });
    EXPECT_EQ(cell("Duals", 0, 1), "0.5");
}

TEST_F(Window, AnAxisWithoutTicksFollowsItsChartWhenThatIsEnlarged) {
    open("example:workshop");
    finish();
    press(Qt::Key_3, Qt::ControlModifier);
    auto& tree = part<ChartWidget>("Search tree");
    tree.grab();
    click("Enlarge");
    const QImage picture = tree.grab().toImage();
    const QRectF plot = tree.chartLayout().area.rect;
    EXPECT_GT(plot.width(), 600);
    EXPECT_LT(picture.pixelColor(static_cast<int>(plot.right()) - 9, static_cast<int>(plot.bottom())).lightness(), 220);
}

TEST_F(Window, TheManualHasEveryPageThatItLinksTo) {
    press(Qt::Key_F1);
    auto& manual = control<QTextBrowser>("Manual");
    EXPECT_TRUE(manual.toPlainText().startsWith("The window and its views"));
    for (const QString& page : QDir(":/docs").entryList({"*.md"})) {
        Q_EMIT manual.anchorClicked(QUrl(page));
        QFile source(":/docs/" + page);
        ASSERT_TRUE(source.open(QIODevice::ReadOnly));
        EXPECT_TRUE(manual.toPlainText().startsWith(source.readLine().mid(2).trimmed())) << page.toStdString();
    }
}

}  // namespace dualscope
