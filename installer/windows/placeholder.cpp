// Stands for both programs when the installer is tested under Wine, and runs the Windows side of
// system.h there. It is never part of a release.
#include "support/system.h"

#include <string_view>
#include <tuple>

int main(int argc, char *argv[])
{
    const std::string_view action = argc > 1 ? argv[1] : "";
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
