#include <QLineEdit>

#include "tests/ui/typing_fixture.h"

namespace dualscope {

using Items = std::vector<Item>;

TEST_F(Typing, TypingReplacesAndTabAndEnterMoveOn) {
    open("example:two-widths");
    goToCell("Items", 0, 0);
    type("81\t44\n12\t5\tshort rail\t9\t2\n");
    EXPECT_EQ(order().items, (Items{{"", 81, 44}, {"short rail", 12, 5}, {"", 9, 2}}));
    key(Qt::Key_Return, Qt::ShiftModifier);
    key(Qt::Key_Backtab, Qt::ShiftModifier);
    type("peg");
    key(Qt::Key_Left);
    type("6");
    key(Qt::Key_Up);
    type("7\n8\n");
    EXPECT_EQ(order().items, (Items{{"", 81, 7}, {"peg", 12, 8}, {"", 9, 2}}));

    goToCell("Stocks", 0, 0);
    type("120\t3\t50\n");
    EXPECT_EQ(order().stocks, (std::vector<Stock>{{120, 3, 50}}));
}

TEST_F(Typing, F2EditsEscCancelsAndABadCellStaysOpen) {
    open("example:two-widths");
    goToCell("Items", 0, 1);
    key(Qt::Key_F2);
    key(Qt::Key_Left);
    type("0\n");
    EXPECT_EQ(order().items[0].demand, 203);
    const Items before = order().items;
    type("99");
    key(Qt::Key_Escape);
    type("4x\t");
    EXPECT_EQ(order().items, before);
    EXPECT_TRUE(contains(label("Message"), "Item 2: "));
    EXPECT_EQ(control<QLineEdit>("Items, cell").text(), "4x");
    type("4\t");
    EXPECT_EQ(order().items[1].demand, 4);
}

TEST_F(Typing, ABlockIsPastedAsOneStepOrNotAtAll) {
    open("example:two-widths");
    const Items before = order().items;
    goToCell("Items", 1, 0);
    paste("20\t3\r\n15\tmany\r\n");
    EXPECT_TRUE(contains(label("Message"), "Row 2, column 2 of the block, for item 3"));
    paste("20\t3\ta\tb\n");
    EXPECT_TRUE(contains(label("Message"), "past the last column"));
    paste("\t3\n");
    EXPECT_TRUE(contains(label("Message"), "the width is missing"));
    EXPECT_EQ(order().items, before);

    paste("width\tdemand\tname\r\n20\t3\t\"2\"\" pipe\"\r\n\r\n12.5\t4\t\r\n");
    EXPECT_EQ(order().items, (Items{before[0], {"2\" pipe", 20, 3}, {"", Rational(25, 2), 4}}));
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(order().items, before);

    goToCell("Stocks", 0, 0);
    paste("100\t1\n80\t1\n");
    EXPECT_EQ(order().stocks, (std::vector<Stock>{{100, 1, {}}, {80, 1, {}}}));
}

TEST_F(Typing, CellsAreCopiedClearedAndRemoved) {
    open("example:two-widths");
    goToCell("Items", 0, 2);
    type("=a \"b\"\n");
    const Items before = order().items;
    key(Qt::Key_A, Qt::ControlModifier);
    key(Qt::Key_C, Qt::ControlModifier);
    goToCell("Items", 2, 0);
    key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(order().items, (Items{before[0], before[1], before[0], before[1]}));
    key(Qt::Key_Down, Qt::ShiftModifier);
    key(Qt::Key_Delete);
    EXPECT_EQ(order().items, before);
    goToCell("Items", 0, 2);
    key(Qt::Key_Delete);
    EXPECT_EQ(order().items[0], (Item{"", 37, 23}));
    key(Qt::Key_Tab, Qt::ControlModifier);
    EXPECT_FALSE(control<QTableView>("Items").hasFocus());
}

TEST_F(Typing, ANewOrderIsTypedWithoutTheMouse) {
    press(Qt::Key_N, Qt::ControlModifier);
    ASSERT_TRUE(QTest::qWaitForWindowActive(control<QLineEdit>("Name").window()));
    type("Shelves\n100\n\n45\t2\n30\t3\n7\n");
    key(Qt::Key_Z, Qt::ControlModifier);
    type("10\t2\n");
    key(Qt::Key_Escape);
    ASSERT_NE(question(), nullptr);
    question()->button(QMessageBox::Cancel)->click();
    settle();
    control<QLineEdit>("Name").activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(control<QLineEdit>("Name").window()));
    type("\n\n");
    EXPECT_EQ(shown().problem->name(), "Shelves");
    EXPECT_EQ(order().items, (Items{{"", 45, 2}, {"", 30, 3}, {"", 10, 2}}));
    EXPECT_TRUE(window_->editor().unsaved());
    finish();
    expectSound(shown(), 2);
}

TEST_F(Typing, ANewOrderIsSolvedFromItsLastCellUnlessThatIsBad) {
    press(Qt::Key_N, Qt::ControlModifier);
    ASSERT_TRUE(QTest::qWaitForWindowActive(control<QLineEdit>("Name").window()));
    type("\t100\n\t45\tx");
    key(Qt::Key_Return, Qt::ControlModifier);
    EXPECT_TRUE(contains(label("Status"), "Item 1: "));
    type("6");
    key(Qt::Key_Return, Qt::ControlModifier);
    EXPECT_EQ(shown().problem->name(), "untitled");
    EXPECT_EQ(order().items, (Items{{"", 45, 6}}));
}

TEST_F(Typing, AHalfTypedCellCountsForCommandsAndForClosing) {
    open("example:two-widths");
    goToCell("Items", 0, 1);
    type("44");
    key(Qt::Key_K, Qt::ControlModifier);
    EXPECT_EQ(order().items[0].demand, 44);
    window_->editor().markSaved();
    workspace().history().markBranchesSaved();
    type("55");
    EXPECT_FALSE(window_->close());
    EXPECT_NE(question(), nullptr);
    EXPECT_EQ(order().items[0].demand, 55);
}

}  // namespace dualscope
