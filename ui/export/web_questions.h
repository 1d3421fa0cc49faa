#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <string_view>

#include "solver/lessons/lesson.h"

namespace dualscope {

/// A lesson's text as a list of [words, bold, meaning], where glossary words have a meaning.
QJsonArray webText(std::string_view text);
/// What resources/lesson.html needs to ask the step's question and to mark it. Empty if there is none.
QJsonObject webQuestion(const LiveStep& live, const Run& run);

}  // namespace dualscope
