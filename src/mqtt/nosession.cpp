#include "mqtt/mqttsession.h"

std::unique_ptr<MqttSession> MqttSession::open(const BrokerSettings &, const MqttRole &,
                                               const OnSent &, const std::function<bool()> &)
{
    throw InputError(Tr::tr("This Genset Desk was built without %1.").arg("MQTT"));
}
