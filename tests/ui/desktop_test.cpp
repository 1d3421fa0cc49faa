#include <QAbstractItemView>

#include "solver/experiment/jobs.h"
#include "tests/ui/window_fixture.h"
#include "ui/common/popups.h"

namespace dualscope {

TEST_F(Window, AListCanBeKeptFromHangingBelowItsWindow) {
    QWidget low;
    QComboBox* choice = makeChoice("Choice", "A list", {"a", "b", "c", "d", "e", "f"}, {});
    choice->setParent(&low);
    choice->move(10, 170);
    low.setGeometry(20, 20, 200, 200);
    low.show();
    const auto overhang = [&] {
        choice->showPopup();
        const int bottom = choice->view()->window()->geometry().bottom();
        choice->hidePopup();
        return bottom - low.geometry().bottom();
    };
    EXPECT_GT(overhang(), 0);
    keepPopupsInTheirWindow(low);
    EXPECT_EQ(overhang(), 0);
}

TEST_F(Window, ADisplayThatDoesNotAnswerGetsAPlainMessage) {
    const Finished start = shell("env -u DISPLAY -u QT_QPA_PLATFORM WAYLAND_DISPLAY=" + shellQuoted(scratch_ / "gone") +
                                 " " + shellQuoted(DUALSCOPE_WINDOW));
    EXPECT_EQ(start.status, 2);
    EXPECT_TRUE(contains(start.err, "the window cannot be opened"));
}

}  // namespace dualscope
