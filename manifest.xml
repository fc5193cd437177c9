<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xsi:type="TaskPaneApp">
  <Id>09e86dd9-33aa-46d1-8762-187a149c8703</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Taryfa</ProviderName>
  <DefaultLocale>pl-PL</DefaultLocale>
  <DisplayName DefaultValue="Taryfa"/>
  <Description DefaultValue="Opłaty za dystrybucję energii elektrycznej według polskich taryf, co do grosza.">
    <Override Locale="en-US" Value="Polish electricity distribution charges, exact to the grosz."/>
    <Override Locale="en-GB" Value="Polish electricity distribution charges, exact to the grosz."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help.html">
    <Override Locale="en-US" Value="https://localhost:3000/help-en.html"/>
    <Override Locale="en-GB" Value="https://localhost:3000/help-en.html"/>
  </SupportUrl>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.12"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Page.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url"/>
            </Metadata>
            <Namespace resid="Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="Started.Title"/>
            <Description resid="Started.Description"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <FunctionFile resid="Page.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Taryfa.Group">
                <Label resid="Name"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Taryfa.ShowPane">
                  <Label resid="Name"/>
                  <Supertip>
                    <Title resid="Name"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Functions.Url" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="en-US" Value="https://localhost:3000/functions-en.json"/>
          <bt:Override Locale="en-GB" Value="https://localhost:3000/functions-en.json"/>
        </bt:Url>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/help.html">
          <bt:Override Locale="en-US" Value="https://localhost:3000/help-en.html"/>
          <bt:Override Locale="en-GB" Value="https://localhost:3000/help-en.html"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Namespace" DefaultValue="TARYFA"/>
        <bt:String id="Name" DefaultValue="Taryfa"/>
        <bt:String id="Started.Title" DefaultValue="Dodatek Taryfa jest gotowy">
          <bt:Override Locale="en-US" Value="Taryfa is ready"/>
          <bt:Override Locale="en-GB" Value="Taryfa is ready"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Started.Description" DefaultValue="Kliknij przycisk Taryfa na karcie Narzędzia główne albo wpisz w komórce =TARYFA.LISTA().">
          <bt:Override Locale="en-US" Value="Click Taryfa on the Home tab, or type =TARYFA.LISTA() in a cell."/>
          <bt:Override Locale="en-GB" Value="Click Taryfa on the Home tab, or type =TARYFA.LISTA() in a cell."/>
        </bt:String>
        <bt:String id="Button.Tip" DefaultValue="Wybierz taryfę, policz rachunek, przeanalizuj dane z licznika lub sprawdź faktury.">
          <bt:Override Locale="en-US" Value="Choose a tariff, work out a bill, analyse meter data or audit invoices."/>
          <bt:Override Locale="en-GB" Value="Choose a tariff, work out a bill, analyse meter data or audit invoices."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
