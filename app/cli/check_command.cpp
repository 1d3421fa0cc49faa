#include <iostream>

#include "app/arguments.h"
#include "app/cli/commands.h"
#include "solver/files/check_report.h"
#include "solver/files/load_words.h"

namespace dualscope {
namespace {

struct CheckArguments {
    std::string file;
    std::string run;
    std::string sense;
    bool json = false;
};

int runCheck(const CheckArguments& arguments) {
    OptionWords words;
    if (!arguments.run.empty()) words.emplace_back("run", arguments.run);
    if (!arguments.sense.empty()) words.emplace_back("sense", arguments.sense);
    const Loaded loaded = loadWith(arguments.file, words);
    const CheckReport report(loaded, arguments.file, !arguments.run.empty());
    // The loader's own notes would say that only the last run is shown.
    printNotes(loaded.feed ? loaded.feed->notes() : loaded.notes);
    if (arguments.json)
        report.writeJson(std::cout);
    else
        report.writeText(std::cout);
    return report.clean() ? answered : faultFound;
}

}  // namespace

Command checkCommand(CLI::App& command) {
    const auto arguments = std::make_shared<CheckArguments>();
    command.add_option("LOG", arguments->file, "a log in JSON Lines or CSV, or a saved run of one")->required();
    command.add_option("--run", arguments->run, "only this run, counted from 1; default: all")->type_name("N");
    command.add_option("--sense", arguments->sense, "of a log in CSV, which cannot say")->type_name("min|max");
    command.add_flag("--json", arguments->json, "print one JSON object and nothing else");
    return [arguments] { return runCheck(*arguments); };
}

}  // namespace dualscope
