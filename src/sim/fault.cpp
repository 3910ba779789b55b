#include "sim/fault.h"

#include "support/enumrow.h"

namespace {

EnumRow rowOf(Fault fault)
{
    switch (fault) {
    case Fault::None:
        return {"none"};
    case Fault::Lost:
        return {"lost"};
    case Fault::Late:
        return {"late"};
    case Fault::VeryLate:
        return {"very-late"};
    case Fault::Lagging:
        return {"lagging"};
    case Fault::Slow:
        return {"slow"};
    case Fault::Doubled:
        return {"doubled"};
    case Fault::CutShort:
        return {"cut-short"};
    case Fault::Split:
        return {"split"};
    case Fault::Corrupt:
        return {"corrupt"};
    case Fault::WrongAddress:
        return {"wrong-address"};
    case Fault::StrayByte:
        return {"stray-byte"};
    case Fault::TrailingByte:
        return {"trailing-byte"};
    case Fault::Exception:
        return {"exception"};
    case Fault::FalseException:
        return {"false-exception"};
    case Fault::RefuseAll:
        return {"refuse-all"};
    case Fault::Blank:
        return {"blank"};
    case Fault::NoCoils:
        return {"no-coils"};
    case Fault::ShortMap:
        return {"short-map"};
    case Fault::SilentEnd:
        return {"silent-end"};
    case Fault::Flood:
        return {"flood"};
    case Fault::Dead:
        return {"dead"};
    case Fault::Echo:
        return {"echo"};
    case Fault::CrankNoise:
        return {"crank-noise"};
    case Fault::Deaf:
        return {"deaf"};
    case Fault::SlowBreaker:
        return {"slow-breaker"};
    case Fault::SlowGateway:
        return {"slow-gateway"};
    case Fault::HangUp:
        return {"hang-up"};
    case Fault::IdleClose:
        return {"idle-close"};
    case Fault::ZeroTransaction:
        return {"zero-transaction"};
    case Fault::ZeroUnit:
        return {"zero-unit"};
    case Fault::OneClient:
        return {"one-client"};
    case Fault::StuckPort:
        return {"stuck-port"};
    case Fault::BusOff:
        return {"bus-off"};
    case Fault::CableOut:
        return {"cable-out"};
    case Fault::AdapterReset:
        return {"adapter-reset"};
    case Fault::SlowOpen:
        return {"slow-open"};
    case Fault::OtherMaster:
        return {"other-master"};
    case Fault::ExactBaud:
        return {"exact-baud"};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(Fault)
{
    return keysOfRows<Fault>(rowOf);
}
