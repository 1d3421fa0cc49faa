#pragma once

#include <QLabel>
#include <QString>
#include <string_view>

namespace dualscope {

/// Plain text as HTML in which the glossary's words are underlined. With `emphasis`, *starred* words are bold.
QString withGlossary(std::string_view text, bool emphasis = false);

/// Makes the label show such HTML, and a word's meaning while the pointer rests on it.
QLabel* explainingWords(QLabel* label);

/// After a change of theme, gives the underlined words the text's colour again.
void reinkWords(QLabel& label);

}  // namespace dualscope
