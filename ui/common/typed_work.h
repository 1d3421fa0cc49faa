#pragma once

#include <QDialog>
#include <functional>

/// Keeps what the user has typed, and not yet handed in, from being lost.
namespace dualscope {

/// Takes the text of the window's focused field, as leaving the field would.
void finishTyping(const QWidget& window);

/// While the dialog holds work, Esc and the window's close button ask first. `work` is such as "the new order".
void askBeforeDiscarding(QDialog* dialog, const QString& work, std::function<bool()> holdsWork);

}  // namespace dualscope
