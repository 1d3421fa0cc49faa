#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace dualscope {

bool isGzip(std::string_view bytes);

/// What a gzip file holds. Throws InputError when it is damaged or holds more than `mostBytes`.
std::string gunzipped(std::string_view bytes, const std::string& file, std::size_t mostBytes);

/// "x.lp" for "x.lp.gz"; any other path as it is.
std::string unpackedPath(const std::string& path);

}  // namespace dualscope
