// An empty event every millisecond on ns-3's real-time scheduler. Prints each one's lateness in microseconds.
#include <ns3/core-module.h>

#include <cstdio>
#include <vector>

using namespace ns3;

static std::vector<double> lateness;
static Ptr<RealtimeSimulatorImpl> scheduler;

static void Tick(size_t count)
{
    lateness.push_back((scheduler->RealtimeNow() - Simulator::Now()).GetNanoSeconds() / 1e3);
    if (lateness.size() < count)
    {
        Simulator::Schedule(MilliSeconds(1), &Tick, count);
    }
    else
    {
        Simulator::Stop();
    }
}

int main(int, char** arguments)
{
    const size_t count = std::stoul(arguments[1]);
    lateness.reserve(count);
    GlobalValue::Bind("SimulatorImplementationType", StringValue("ns3::RealtimeSimulatorImpl"));
    scheduler = DynamicCast<RealtimeSimulatorImpl>(Simulator::GetImplementation());
    Simulator::Schedule(MilliSeconds(1), &Tick, count);
    Simulator::Run();
    for (double microseconds : lateness)
    {
        std::printf("%.3f\n", microseconds);
    }

    scheduler = nullptr;
    Simulator::Destroy();
}
