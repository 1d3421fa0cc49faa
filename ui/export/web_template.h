#pragma once

#include <QJsonObject>
#include <map>
#include <string>
#include <string_view>

namespace dualscope {

/// The embedded file, with each `name` in it replaced by its part.
std::string filledTemplate(std::string_view path, const std::map<std::string_view, std::string>& parts);
/// For a script element, which no text in it can end.
std::string scriptJson(const QJsonObject& object);

}  // namespace dualscope
