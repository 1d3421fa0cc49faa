#pragma once

#include <QClipboard>
#include <QMessageBox>

#include "tests/ui/window_fixture.h"

namespace dualscope {

/// Sends each key to whatever has the focus, and lets the window redraw between keys.
class Typing : public Window {
protected:
    void key(Qt::Key code, Qt::KeyboardModifiers modifiers = {}) {
        ASSERT_NE(QApplication::focusWidget(), nullptr);
        QTest::keyClick(QApplication::focusWidget(), code, modifiers);
        settle();
    }
    /// With \t for Tab and \n for Enter.
    void type(std::string_view text) {
        for (const char letter : text) {
            ASSERT_NE(QApplication::focusWidget(), nullptr);
            if (letter == '\t' || letter == '\n')
                QTest::keyClick(QApplication::focusWidget(), letter == '\t' ? Qt::Key_Tab : Qt::Key_Return);
            else
                QTest::keyClick(QApplication::focusWidget(), letter);
            settle();
        }
    }
    void goToCell(const QString& table, int row, int column) {
        auto& view = control<QTableView>(table);
        view.setFocus();
        view.setCurrentIndex(view.model()->index(row, column));
        settle();
    }
    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        key(Qt::Key_V, Qt::ControlModifier);
    }
    void undo() { press(Qt::Key_Z, Qt::ControlModifier); }
    void redo() { press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier); }
    const Order& order() { return cuttingOf(*shown().problem)->order(); }
    QMessageBox* question() {
        settle();
        return window_->findChild<QMessageBox*>();
    }
};

}  // namespace dualscope
