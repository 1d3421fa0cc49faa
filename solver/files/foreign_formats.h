#pragma once

#include <string>
#include <string_view>

/// Formats that can be recognised but not read. Each function throws an InputError that names the format, if it is one.
namespace dualscope {

/// By the first bytes, or by an ending (in lower case, with its dot) that nothing readable has.
void refuseForeignBytes(std::string_view bytes, const std::string& extension, const std::string& file);
/// By the start of the decoded text.
void refuseForeignText(const std::string& head, const std::string& file);

}  // namespace dualscope
