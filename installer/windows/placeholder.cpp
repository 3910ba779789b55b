// Stands for both programs when the installer is tested under Wine, and runs the Windows side of
// system.h and systemservice.h there. It is never part of a release.
#include "support/system.h"
#include "support/systemservice.h"

#include <algorithm>
#include <fstream>
#include <string_view>
#include <thread>
#include <tuple>

namespace {

using Words = std::vector<std::string>;

System::Path serviceFile(const char *name)
{
    return System::Path("C:\\ProgramData\\gensetdesk") / name;
}

std::string valueOf(const Words &words, const char *option)
{
    const auto found = std::ranges::find(words, option);
    return words.end() - found > 1 ? found[1] : "";
}

// Keeps a diary where `serve` would keep a history. A file named "fail" makes it end with status 2.
int serve(const Words &words)
{
    using namespace std::chrono_literals;
    static std::atomic_bool stop;
    if (!System::beginService(stop, serviceFile("service-errors.log")))
        return 1;
    const auto note = [](const std::string &line) {
        std::ofstream(serviceFile("diary"), std::ios::app) << line << '\n';
    };
    const bool canPrint = !System::write(stdout, "dropped\n");
    note((canPrint ? "started-" : "mute-") + valueOf(words, "--lang"));
    while (!stop && !std::filesystem::exists(serviceFile("fail")))
        std::this_thread::sleep_for(50ms);
    std::ignore = System::write(stderr, stop ? "" : "站点\n");
    note(stop ? "stopped" : "failed");
    System::endService(2);
    return 2;
}

// What `gensetctl service` asks of Windows. The site is only copied.
int setUpService(const Words &words)
{
    std::error_code error;
    if (std::ranges::count(words, "--off") > 0)
        return System::removeService().value();
    if (!System::mayManageServices())
        return 2;
    const System::Path site = serviceFile("site.json");
    error = System::shareServiceFolder(site.parent_path(), {});
    if (const std::string from = valueOf(words, "--site"); !error && !from.empty())
        std::filesystem::copy_file(from, site, error);
    if (!error && !std::filesystem::exists(site))
        return 2;
    if (!error) {
        error = System::startService({L"serve", L"--site", site.wstring(), L"--lang",
                                      System::Path(valueOf(words, "--lang")).wstring()});
    }
    return error.value();
}

} // namespace

int main(int argc, char *argv[])
{
    const std::string_view action = argc > 1 ? argv[1] : "";
    const Words words(argv, argv + argc);
    if (action == System::serviceFlag)
        return serve(words);
    if (action == "service")
        return setUpService(words);
    if (action == "running")
        return System::isServiceRunning() ? 0 : 1;
    if (action == "elevate")
        return System::runElevated(argv[0], {L"count", L"two words", L""}).value_or(-1);
    if (action == "count")
        return argc;
    if (action == "decode") {
        const bool isRight =
            System::decodeGbk("1\xBA\xC5\xBB\xFA") == u"1号机" && !System::decodeGbk("\x81 ");
        return isRight ? 0 : 1;
    }
    std::ignore = System::write(stdout, System::isTerminal(stdout) ? "终端\n" : "管道\n");
    if (action == "echo") {
        std::ignore = System::write(stdout, '[' + System::readLine() + "]\n");
    } else if (action == "interrupt") {
        static std::atomic_bool stop;
        System::catchStopSignals(stop);
        for (const char *prompt : {"first\n", "second\n"}) {
            std::ignore = System::write(stdout, prompt);
            while (!stop.exchange(false)) {
            }
        }
        std::ignore = System::write(stdout, "stopped\n");
    }
    return 0;
}
