#include "app/arguments.h"

#include <fmt/format.h>

#include <csignal>
#include <iostream>
#include <map>
#include <new>

#include "solver/methods/methods.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {

void addSolveOptions(CLI::App& command, OptionWords& words) {
    const char* group = "Method";
    const auto add = [&](const std::string& key, const std::string& type, const std::string& help) {
        const auto collect = [&words, key](const CLI::results_t& texts) {
            for (const std::string& text : texts) words.emplace_back(key, text);
            return true;
        };
        CLI::Option* option = command.add_option("--" + key, collect, help)->type_name(type)->group(group);
        option->multi_option_policy(key == "stock" ? CLI::MultiOptionPolicy::TakeAll
                                                   : CLI::MultiOptionPolicy::TakeLast);
    };
    const auto addSwitch = [&](const std::string& key, const std::string& help) {
        command
            .add_flag_function(
                "--" + key,
                [&words, key](std::int64_t count) { words.emplace_back(key, count > 0 ? "true" : "false"); }, help)
            ->group(group);
    };

    std::string methodHelp = "one of these; default ccg";
    std::map<std::string_view, std::string> parameterHelp;
    for (const MethodInfo& method : methods()) {
        methodHelp += fmt::format("\n{}: {}", method.name, method.summary);
        for (const Parameter& parameter : method.parameters) {
            std::string& help = parameterHelp[parameter.key];
            help += fmt::format(
                "{} {} {}",
                help.empty() ? fmt::format("{}{}; default for", parameter.help, parameter.allowsAuto ? ", or auto" : "")
                             : ",",
                method.name, parameter.standard);
        }
    }
    add("method", "NAME", methodHelp);
    for (const auto& [key, help] : parameterHelp) add(std::string(key), "NUMBER", help);
    addSwitch("dual-cuts", "add cost-free columns that trade a piece for narrower ones");
    addSwitch("merge-widths", "let items of one width share a row of the master");
    add("tolerance", "E", "stop once no reduced cost is below -E times the stock's cost; default 1e-7");
    add("pricing", "auto|dp|cbc", "the tuned pricer (default), the textbook table, or a CBC model");
    add("patterns", "unbounded|bounded", "whether a pattern may hold more copies than are demanded; default unbounded");
    add("start", "default|single|ffd",
        "the starting columns: as many copies of each item as fit, one piece each, or first-fit decreasing");
    add("start-patterns", "LIST",
        "your own starting columns: 0x2+1,1x4@1 is two of item 0 with one of item 1, and four of item 1 from stock 1");
    add("integer", "none|round|mip|dive|exact",
        "how the whole-number plan is made; default round, and mip for a general model");
    add("time-limit", "S", "stop after S seconds");
    add("max-iterations", "N", "stop after iteration N's pricing");

    group = "Problem";
    add("stock", "LENGTH[:COST[:COUNT]]", "repeatable; replaces the file's stock");
    add("kerf", "K", "the width of the blade");
    add("trim", "T", "the length lost at each end of the stock");
    add("max-pieces", "N", "the most pieces in a pattern");
    add("dec", "FILE", "the blocks of an LP or MPS model; default: the .dec, .blk or .block beside it, or a guess");
    add("instance", "N|NAME", "of a file with several instances, counted from 1; default: the first");

    group = "Tables of orders";
    add("fields", "LIST", "what each column holds: name, length, quantity or skip");
    add("decimal", "point|comma", "the decimal mark, where the table does not show it");
    add("unit", "mm|cm|m|in|ft", "the unit of the stock; lengths in others are converted to it");
    add("encoding", "NAME", "the text's encoding, such as WINDOWS-1251");
    add("sheet", "NAME", "the worksheet of an .xlsx file");
    add("material", "NAME|any", "read the rows of one material or section; any cuts all from the same stock");
    add("hidden", "keep|skip", "what to do with a workbook's hidden and filtered-out rows");
}

int guarded(CLI::App& app, int argc, char** argv, const std::function<int()>& body) {
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN);  // so that a limit on file sizes is an error to report, like a full disk
#endif
    const auto fail = [&](const std::string& message, int status) {
        std::cerr << app.get_name() << ": " << message << '\n';
        return status;
    };
    try {
        app.set_version_flag("--version", app.get_name() + " " DUALSCOPE_VERSION);
        app.parse(argc, argv);
        const int status = body();
        return std::cout.flush() ? status : fail("standard output cannot be written", failed);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        return fail(std::string(error.what()) + "; --help lists the options", badInput);
    } catch (const InputError& error) {
        return fail(error.what(), badInput);
    } catch (const WriteError& error) {
        return fail(error.what(), failed);
    } catch (const std::bad_alloc&) {
        return fail("there is not enough memory for this problem", failed);
    } catch (const std::exception& error) {
        return fail(std::string("internal failure: ") + error.what(), failed);
    }
}

void printNotes(const std::vector<std::string>& notes) {
    for (const std::string& note : notes) std::cerr << "note: " << note << '\n';
}

}  // namespace dualscope
